package org.matchlock.prover.reach;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import org.jspecify.annotations.Nullable;
import org.matchlock.kernel.reach.Move;
import org.matchlock.kernel.reach.Reachability;
import org.matchlock.kernel.reach.symbolic.State;
import org.matchlock.logic.Deadline;

/**
 * The search for one claim's proof. Paths that have forked least go first, so that a short failing path is found even while a loop
 * unrolls without end on another.
 */
final class Search {
    /** An open node at which the search gave up. */
    record Stop(Failure.Kind kind, Node node) {}

    private record Waiting(long rank, long arrival, Node node) implements Comparable<Waiting> {
        @Override
        public int compareTo(Waiting other) {
            return rank != other.rank ? Long.compare(rank, other.rank) : Long.compare(arrival, other.arrival);
        }
    }

    /** A path that runs this long without forking gives way to the others once. */
    private static final int STEPS_PER_TURN = 2048;

    final Tableau tableau;
    final Reasoner reasoner;

    private final @Nullable Reachability goal;
    private final @Nullable Matches matches;
    private final Settings settings;
    private final int mostForks;
    private final Stepper stepper;
    private final OnePath onePath;
    private final PriorityQueue<Waiting> waiting = new PriorityQueue<>();
    private final Map<State, Node> visited = new HashMap<>();
    private final @Nullable Node root;
    private long arrivals;
    private boolean vacuous;

    Search(Background background, List<Usable> claims, Settings settings, int mostForks) {
        this.tableau = background.tableau();
        this.reasoner = new Reasoner(tableau, background);
        this.goal = Reachability.of(background.pattern());
        this.matches = goal == null ? null : new Matches(tableau, reasoner, goal, claims);
        this.settings = settings;
        this.mostForks = mostForks;
        this.stepper = new Stepper(tableau, reasoner, settings.strict());
        this.onePath = new OnePath(tableau, reasoner, stepper);
        this.root = tableau.root();
        this.vacuous = goal != null && (root == null || reasoner.refute(root, Reasoner.Effort.BRIEF));
        if (root != null && !vacuous) {
            enqueue(root);
        }
    }

    @Nullable
    Node root() {
        return root;
    }

    /** Whether the claim's source was shown to have no instance. */
    boolean isVacuous() {
        return vacuous;
    }

    /** The next place where the proof fails. If the first call gives null, the proof is complete. */
    @Nullable
    Stop next() {
        while (!waiting.isEmpty()) {
            Node node = waiting.remove().node;
            Stop stop;
            try {
                stop = goal != null && !goal.onAllPaths() && !node.isAttached() ? null : follow(node);
            } catch (Deadline.Expired e) {
                waiting.clear();
                return new Stop(Failure.Kind.TIME, latest(node));
            }
            Node choice = stop == null || goal == null || goal.onAllPaths() ? null : retreat(stop);
            if (choice != null) {
                enqueue(choice);
            } else if (stop != null) {
                return stop;
            }
        }
        return null;
    }

    private @Nullable Node retreat(Stop stop) {
        try {
            return onePath.retreat(stop.node);
        } catch (Deadline.Expired e) {
            return null;
        }
    }

    private static Node latest(Node node) {
        while (node.children.size() == 1) {
            node = node.children.get(0);
        }
        return node;
    }

    private void enqueue(Node node) {
        waiting.add(new Waiting(node.forks + node.steps / STEPS_PER_TURN, arrivals++, node));
    }

    /** Goes on from the node until its path ends, forks or has had its turn. */
    private @Nullable Stop follow(Node start) {
        if (goal == null || matches == null) {
            return reasoner.refute(start, Reasoner.Effort.FULL) ? null : new Stop(Failure.Kind.STUCK, start);
        }

        Node node = start;
        while (!repeats(node)) {
            if (node.branch.waiver() != null) {
                return new Stop(Failure.Kind.UNDEFINED, node);
            }
            List<Node> next = matches.attempt(node);
            Failure.Kind obstacle = next == null ? obstacle(node) : null;
            if (obstacle != null) {
                return giveUp(obstacle, node);
            }
            next = next != null ? next : goal.onAllPaths() ? stepper.step(node) : onePath.step(node);
            if (next.size() == 1
                    && next.get(0).stuck
                    && next.get(0).branch.waiver() == null
                    && next.get(0).state().equals(node.state())) {
                node.undo();
                return giveUp(Failure.Kind.STUCK, node);
            }
            if (next.size() != 1 || next.get(0).steps / STEPS_PER_TURN > start.steps / STEPS_PER_TURN) {
                next.forEach(this::enqueue);
                return null;
            }
            node = next.get(0);
        }
        return null;
    }

    private Failure.@Nullable Kind obstacle(Node node) {
        if (node.stuck) {
            return Failure.Kind.STUCK;
        }
        return settings.depth() >= 0 && node.steps >= settings.depth()
                ? Failure.Kind.DEPTH
                : node.forks > mostForks ? Failure.Kind.BRANCHING : null;
    }

    private @Nullable Stop giveUp(Failure.Kind kind, Node node) {
        boolean justTried = node.parent != null && node.parent.move() == Move.REACHED;
        if (!justTried
                && reasoner.refute(node, kind == Failure.Kind.STUCK ? Reasoner.Effort.FULL : Reasoner.Effort.BRIEF)) {
            vacuous |= node.parent == null;
            return null;
        }
        return new Stop(kind, node);
    }

    /** Closes a node whose state is being proved elsewhere. A choice may be taken back, so on one path that must be above it. */
    private boolean repeats(Node node) {
        Node earlier = node.followsRule() || node.parent == null ? visited.putIfAbsent(node.state(), node) : null;
        if (earlier == null || earlier.equals(node)) {
            return false;
        }
        if (goal != null && !goal.onAllPaths() && !node.isBelow(earlier)) {
            visited.put(node.state(), node);
            return false;
        }
        earlier.remembered = true;
        return tableau.make(node, Move.REPEAT.on()).isEmpty();
    }
}
