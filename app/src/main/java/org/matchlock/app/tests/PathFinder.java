package org.matchlock.app.tests;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.matchlock.app.trace.Branches;
import org.matchlock.kernel.reach.symbolic.State;
import org.matchlock.logic.Pattern;
import org.matchlock.logic.rewriting.RewriteRule;
import org.matchlock.prover.reach.Explorer;
import org.matchlock.prover.reach.Node;

/**
 * Yields the leaves of a bounded symbolic execution. It follows one path to its end at a time, and takes the rule that it has
 * chosen least, so that a search which is stopped early has whole paths that differ widely.
 */
final class PathFinder {
    /** The end of a path. It is cut if a bound ended it. */
    record Leaf(Node node, boolean isCut) {}

    private record Pending(Node node, int forks, long order) {}

    private final Explorer explorer;
    private final Bounds bounds;
    private final PriorityQueue<Pending> pending =
            new PriorityQueue<>(Comparator.comparingInt(Pending::forks).thenComparingLong(Pending::order));
    private final Set<State> seen = new HashSet<>();
    private final IdentityHashMap<@Nullable RewriteRule, Integer> taken = new IdentityHashMap<>();
    private long queued;

    PathFinder(Explorer explorer, Node root, Bounds bounds) {
        this.explorer = explorer;
        this.bounds = bounds;
        pending.add(new Pending(root, 0, 0));
    }

    boolean isDone() {
        return pending.isEmpty();
    }

    /** Empty if the next path turns out to be impossible, or joins another. */
    Optional<Leaf> next() {
        Pending start = pending.remove();
        Node node = start.node;
        for (int forks = start.forks; !Explorer.isFinal(node); ) {
            List<Node> next = inOneOrder(Branches.of(explorer, node));
            // A branch that ends at once, such as an overflow, does not multiply the paths.
            long ways = next.stream().filter(child -> !Explorer.isFinal(child)).count();
            if ((ways > 0 && node.steps() >= bounds.steps()) || (ways > 1 && forks >= bounds.forks())) {
                return Optional.of(new Leaf(node, true));
            }
            if (next.size() > 1) {
                forks += ways > 1 ? 1 : 0;
                fork(next, forks);
            }
            if (next.isEmpty()) {
                return Optional.empty();
            }
            node = next.getFirst();
        }
        return Optional.of(new Leaf(node, false));
    }

    /** Where strictness lets any operand be evaluated first, only one order is followed, or the orders would use up the bound. */
    private static List<Node> inOneOrder(List<Node> branches) {
        Set<Pattern> heatedUnder = new HashSet<>();
        List<Node> kept = new ArrayList<>();
        for (Node branch : branches) {
            RewriteRule rule = branch.cause().rule();
            if (rule == null
                    || !rule.attributes().has("heat")
                    || heatedUnder.add(branch.cause().condition())) {
                kept.add(branch);
            }
        }
        return kept;
    }

    /** Puts the branch to take first, and queues the others. Interleavings that meet are followed once. */
    private void fork(List<Node> branches, int forks) {
        branches.removeIf(branch -> !Explorer.isFinal(branch) && !seen.add(branch.state()));
        branches.sort(
                Comparator.comparing(branch -> taken.getOrDefault(branch.cause().rule(), 0)));
        for (Node branch : branches) {
            if (branch.equals(branches.getFirst())) {
                taken.merge(branch.cause().rule(), 1, Integer::sum);
            } else {
                pending.add(new Pending(branch, forks, queued++));
            }
        }
    }
}
