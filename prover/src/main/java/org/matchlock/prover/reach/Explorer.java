package org.matchlock.prover.reach;

import static org.matchlock.logic.Patterns.BOTTOM;
import static org.matchlock.logic.Patterns.ceil;
import static org.matchlock.logic.Patterns.conjuncts;
import static org.matchlock.logic.Patterns.implies;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.stream.Stream;
import org.matchlock.kernel.reach.symbolic.Choice;
import org.matchlock.kernel.reach.symbolic.Instance;
import org.matchlock.kernel.reach.symbolic.Names;
import org.matchlock.kernel.reach.symbolic.Semantics;
import org.matchlock.kernel.reach.symbolic.Simplifier;
import org.matchlock.kernel.reach.symbolic.State;
import org.matchlock.kernel.smt.Solver;
import org.matchlock.logic.And;
import org.matchlock.logic.Application;
import org.matchlock.logic.Deadline;
import org.matchlock.logic.Equals;
import org.matchlock.logic.Eventually;
import org.matchlock.logic.Or;
import org.matchlock.logic.Pattern;
import org.matchlock.logic.Sort;
import org.matchlock.logic.Substitution;
import org.matchlock.logic.Symbol;
import org.matchlock.logic.Value;
import org.matchlock.logic.Variable;
import org.matchlock.logic.Variables;
import org.matchlock.logic.theory.Theory;
import org.matchlock.prover.goal.Goal;

/**
 * Symbolic execution with no claim to prove: for running a definition whose rules make choices, for stepping through a run, and
 * for finding an input for each path. Nothing that it reports has been through the kernel's check.
 */
public final class Explorer {
    /** Values for a pattern's variables, and the state under the conditions of that match. */
    public record Match(Map<Variable, Pattern> bindings, State state) {}

    private final Tableau tableau;
    private final Reasoner reasoner;
    private final Stepper stepper;
    private final boolean reflects;

    /** The initial pattern may have variables, and conditions beside it in a conjunction. */
    public Explorer(Theory theory, Pattern initial, Solver solver, Deadline deadline) {
        Theory usable = Skolemization.of(theory);
        Pattern claim = implies(Choice.explicit(initial), new Eventually(true, initial.sort(), BOTTOM));
        this.tableau = new Tableau(Semantics.of(usable), claim, deadline);
        this.reflects = Reflection.isUsedIn(usable);
        this.reasoner = new Reasoner(tableau, new Background(Goal.of(usable, claim, solver, deadline)));
        this.stepper = new Stepper(tableau, reasoner, false);
    }

    /** Empty if the initial pattern is. */
    public Optional<Node> start() {
        return Optional.ofNullable(tableau.root());
    }

    /**
     * What becomes of the node in one step. Each of the nodes has either applied a rule, or is a part of this one that is
     * {@linkplain #isFinal final}.
     */
    public List<Node> step(Node node) {
        List<Node> next = new ArrayList<>();
        for (Node child : stepper.step(node)) {
            if (child.followsRule() || child.stuck) {
                next.addAll(settled(child));
            } else {
                next.addAll(step(child));
            }
        }
        return next;
    }

    /** The node, or those in its place that have the reflective hooks evaluated and one side of each {@code #Or}. */
    private List<Node> settled(Node node) {
        State state = reflects ? Reflection.evaluate(tableau, node.state()) : node.state();
        List<State> cases = state == null ? List.of() : cases(state);
        return cases.equals(List.of(node.state())) ? List.of(node) : node.replacedBy(cases);
    }

    private List<State> cases(State state) {
        for (Pattern fact : state.facts().all()) {
            if (fact instanceof Or && fact.children().stream().allMatch(Explorer::fixesATerm)) {
                State without = tableau.simplifier(state).without(fact);
                return fact.children().stream()
                        .flatMap(side -> Stream.ofNullable(tableau.where(without, side)))
                        .flatMap(part -> cases(part).stream())
                        .toList();
            }
        }
        return List.of(state);
    }

    /** Whether the condition gives a value to a variable that evaluation has put for a pattern. */
    private static boolean fixesATerm(Pattern condition) {
        return conjuncts(condition).stream()
                .filter(Equals.class::isInstance)
                .flatMap(equation -> equation.children().stream())
                .anyMatch(side -> side instanceof Variable variable
                        && Names.isGenerated(variable)
                        && Names.stem(variable).equals("_"));
    }

    /** Whether the node is a final one because the result of the rule in its cause is undefined. */
    public static boolean isUndefined(Node node) {
        return node.branch.waiver() != null;
    }

    /** Whether the node came from {@link #step} as a part to which no rule applies, or on which a rule divides by zero. */
    public static boolean isFinal(Node node) {
        return node.stuck;
    }

    /**
     * Visits each reachable state once, breadth first, until the visitor gives false. It is told whether the state is an end: a final
     * one, or one at the bound on steps. A negative bound is none.
     */
    public void explore(long depth, BiPredicate<Node, Boolean> visitor) {
        Deque<Node> open = new ArrayDeque<>(start().stream().toList());
        Set<Pattern> seen = new HashSet<>();
        while (!open.isEmpty()) {
            Node node = open.pop();
            if (!seen.add(upToNames(node.state(), depth < 0 ? 0 : node.steps))) {
                continue;
            }
            boolean cut = depth >= 0 && node.steps >= depth;
            if (!visitor.test(node, cut)) {
                return;
            }
            for (Node next : cut ? List.<Node>of() : step(node)) {
                if (!isFinal(next)) {
                    open.add(next);
                } else if (!reasoner.refute(next, Reasoner.Effort.BRIEF) && !visitor.test(next, true)) {
                    return;
                }
            }
        }
    }

    private static Pattern upToNames(State state, long steps) {
        List<Pattern> parts = new ArrayList<>(List.of(state.term(), ceil(Value.number(Sort.INT, steps))));
        parts.addAll(state.facts().all());
        state.values().values().forEach(value -> parts.add(ceil(value)));
        Pattern whole = new And(parts);
        Map<Variable, Pattern> numbered = new HashMap<>();
        for (Variable variable : Variables.free(whole)) {
            numbered.put(variable, Names.isGenerated(variable) ? variable.renamed("%" + numbered.size()) : variable);
        }
        return numbered.isEmpty() ? whole : Substitution.of(numbered).apply(whole);
    }

    /** Every way in which an instance of the state matches the pattern, which may have conditions beside it. */
    public List<Match> matches(State state, Pattern pattern) {
        Simplifier simplifier = tableau.simplifier(state);
        List<Match> matches = new ArrayList<>();
        for (Instance instance : simplifier.allMatches(Choice.explicit(pattern), Variables.free(pattern), Map.of())) {
            List<Variable> variables = List.copyOf(Variables.free(pattern));
            // The bindings ride along as the term, so that they too are narrowed by the guard.
            Symbol tuple = Symbol.of(
                    "bindings",
                    Symbol.Kind.CONSTRUCTOR,
                    variables.stream().map(Variable::sort).toList(),
                    Sort.of("Bindings"));
            State narrowed = simplifier.where(
                    instance.guard(), Substitution.of(instance.bindings()).apply(new Application(tuple, variables)));
            if (narrowed != null && reasoner.isPossible(narrowed)) {
                Map<Variable, Pattern> bindings = new LinkedHashMap<>();
                variables.forEach(variable ->
                        bindings.put(variable, narrowed.term().children().get(bindings.size())));
                matches.add(new Match(bindings, narrowed));
            }
        }
        return matches;
    }

    /** Ground values of the initial pattern's variables under which a run reaches the state, if a search finds some. */
    public Optional<Map<Variable, Pattern>> input(State state) {
        return new Grounding(tableau, reasoner)
                .first(
                        state,
                        ground -> ground.facts().all().isEmpty() ? Optional.of(ground.values()) : Optional.empty());
    }
}
