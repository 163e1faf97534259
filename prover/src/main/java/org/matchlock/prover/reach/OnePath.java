package org.matchlock.prover.reach;

import static org.matchlock.logic.Patterns.TOP;
import static org.matchlock.logic.Patterns.and;
import static org.matchlock.logic.Patterns.conjuncts;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.matchlock.kernel.proof.Hint;
import org.matchlock.kernel.reach.Move;
import org.matchlock.kernel.reach.symbolic.Connectives;
import org.matchlock.kernel.reach.symbolic.Instance;
import org.matchlock.kernel.reach.symbolic.Names;
import org.matchlock.kernel.reach.symbolic.State;
import org.matchlock.logic.Domain;
import org.matchlock.logic.Equals;
import org.matchlock.logic.Pattern;
import org.matchlock.logic.Variable;
import org.matchlock.logic.Variables;
import org.matchlock.logic.rewriting.RewriteRule;

/** The choices in a one-path proof: which rule to follow, and what its {@code ?} variables are. A failure takes the last one back. */
final class OnePath {
    private static final int MOST_RETREATS = 200;

    private final Tableau tableau;
    private final Reasoner reasoner;
    private final Stepper stepper;
    private final Map<Node, Deque<Hint>> untried = new HashMap<>();
    private int retreats;

    OnePath(Tableau tableau, Reasoner reasoner, Stepper stepper) {
        this.tableau = tableau;
        this.reasoner = reasoner;
        this.stepper = stepper;
    }

    List<Node> step(Node node) {
        Deque<Hint> moves = untried.containsKey(node) ? untried.get(node) : moves(node);
        if (moves.isEmpty()) {
            node.stuck = true;
            return List.of(node);
        }
        Hint move = moves.pop();
        List<Node> next = stepper.step(node, move);
        if (move.equals(node.move)) {
            untried.put(node, moves);
        }
        return next;
    }

    /** The first firing that is possible, and those that overlap with it. The others get their turn on what it leaves. */
    private Deque<Hint> moves(Node node) {
        List<Pattern> guards = tableau.calculus.firings(node.branch);
        Deque<Hint> moves = new ArrayDeque<>();
        Pattern first = TOP;
        for (int i = 0; i < guards.size() && node.recent(Move.STEP_BY) < guards.size() + 2; i++) {
            State part = tableau.where(node.state(), and(first, guards.get(i)));
            if (part != null && (Connectives.isTop(guards.get(i)) || reasoner.isPossible(part))) {
                first = moves.isEmpty() ? guards.get(i) : first;
                moves.add(Move.STEP_BY.by(i, Map.of()));
            }
        }
        return moves;
    }

    /** The nearest node above the failure that has another way to go on, opened again. Null if there is none. */
    @Nullable
    Node retreat(Node failed) {
        Map<Variable, Pattern> wished = wishes(failed);
        for (Node node = failed; node.parent != null && retreats < MOST_RETREATS; node = node.parent) {
            Deque<Hint> moves = untried.get(node.parent);
            if (moves != null) {
                Optional.ofNullable(withWitnesses(node.parent, node, wished)).ifPresent(moves::push);
            }
            if (moves != null && !moves.isEmpty()) {
                retreats++;
                node.parent.undo();
                return node.parent;
            }
        }
        return null;
    }

    /** Values for variables that would have brought the failed state into the target. */
    private Map<Variable, Pattern> wishes(Node failed) {
        Node node = failed;
        for (Node above : failed.sinceLastRule()) {
            node = above.move() == Move.REACHED ? above : node;
        }
        Map<Variable, Pattern> wished = new HashMap<>();
        for (Instance match : tableau.calculus.targetMatches(tableau.simplifier(node.state()), Map.of())) {
            for (Pattern part : conjuncts(match.guard())) {
                for (int side = 0; part instanceof Equals && side < 2; side++) {
                    if (part.children().get(side) instanceof Variable variable) {
                        wished.putIfAbsent(variable, part.children().get(1 - side));
                    }
                }
            }
            Pattern wanted =
                    and(Hypotheses.light(conjuncts(and(and(node.state().facts().all()), match.guard()))));
            reasoner.oracle(Duration.ofSeconds(1))
                    .model(wanted)
                    .ifPresent(model -> Variables.free(wanted).stream()
                            .filter(variable -> variable.sort().domain() != Domain.FREE)
                            .forEach(variable -> wished.computeIfAbsent(variable, model::valueOf)));
        }
        return wished;
    }

    private static @Nullable Hint withWitnesses(Node before, Node after, Map<Variable, Pattern> wished) {
        RewriteRule rule = after.cause().rule();
        if (rule == null
                || rule.existentials().isEmpty()
                || before.move == null
                || !before.move.children().isEmpty()) {
            return null;
        }
        Set<Variable> old = Tableau.variables(before.state());
        Map<Variable, Pattern> witnesses = new LinkedHashMap<>();
        for (Variable existential : rule.existentials()) {
            wished.forEach((variable, value) -> {
                if (Names.stem(variable).equals(existential.name())
                        && variable.sort().equals(existential.sort())
                        && !old.contains(variable)
                        && Tableau.variables(after.state()).contains(variable)
                        && old.containsAll(Variables.free(value))) {
                    witnesses.put(existential, value);
                }
            });
        }
        return witnesses.isEmpty() ? null : Move.STEP_BY.by(after.cause().firing(), witnesses);
    }
}
