package org.matchlock.prover.reach;

import static org.matchlock.logic.Patterns.and;
import static org.matchlock.logic.Patterns.conjuncts;
import static org.matchlock.logic.Patterns.equal;
import static org.matchlock.logic.Patterns.isTrue;
import static org.matchlock.logic.Patterns.not;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.matchlock.kernel.reach.symbolic.Simplifier;
import org.matchlock.kernel.reach.symbolic.State;
import org.matchlock.logic.Operation;
import org.matchlock.logic.Pattern;
import org.matchlock.logic.Sort;
import org.matchlock.logic.Value;
import org.matchlock.logic.Variable;
import org.matchlock.logic.Variables;
import org.matchlock.prover.smt.SolverModel;

/** Looks for instances of a state: shapes for its structured variables by trial, then numbers and truth values from the solver. */
final class Grounding {
    private static final int MOST_TRIALS = 600;
    private static final int DEEPEST = 60;
    private static final int MOST_SHAPES = 8;
    private static final int MOST_MODELS = 4;
    private static final List<Integer> BOUNDS = List.of(4, 1000, -1);
    private static final Duration SOLVING = Duration.ofSeconds(1);

    private final Tableau tableau;
    private final Reasoner reasoner;
    private final Shapes shapes;
    private int trialsLeft;

    Grounding(Tableau tableau, Reasoner reasoner) {
        this.tableau = tableau;
        this.reasoner = reasoner;
        this.shapes = new Shapes(tableau.semantics);
    }

    /** The first answer to a part of the state in which no variable is left. Facts that evaluation cannot decide stay in it. */
    <T> Optional<T> first(State state, Function<State, Optional<T>> question) {
        trialsLeft = MOST_TRIALS;
        return search(state, 0, question);
    }

    private <T> Optional<T> search(State state, int depth, Function<State, Optional<T>> question) {
        Set<Variable> variables = Tableau.variables(state);
        Variable structured = variables.stream()
                .filter(variable -> !isScalar(variable))
                .min(Comparator.comparing(variable -> !variable.sort().domain().isCollection()))
                .orElse(null);
        if (structured == null) {
            return withNumbers(state, variables, question).or(() -> byDoubt(state, depth, question));
        }
        Simplifier simplifier = tableau.simplifier(state);
        List<Pattern> forms = shapes.of(structured, state, simplifier.names());
        for (Pattern form : forms.subList(0, Math.min(forms.size(), MOST_SHAPES))) {
            State part = trialsLeft-- <= 0 || depth > DEEPEST
                    ? null
                    : simplifier.where(equal(structured, form), state.term());
            Optional<T> answer =
                    part == null || !reasoner.isPossible(part) ? Optional.empty() : search(part, depth + 1, question);
            if (answer.isPresent()) {
                return answer;
            }
        }
        return Optional.empty();
    }

    /** The solver does not know the functions, so it may need to be told which of their cases to look in. */
    private <T> Optional<T> byDoubt(State state, int depth, Function<State, Optional<T>> question) {
        List<Doubt> doubts = depth > DEEPEST || trialsLeft <= 0
                ? List.of()
                : tableau.doubtsIn(state, state.facts().all());
        Optional<Pattern> atom = doubts.stream()
                .map(Doubt::atom)
                .filter(open -> !Reasoner.isKnown(state, open))
                .findFirst();
        for (Pattern side : atom.map(open -> List.of(open, not(open))).orElse(List.of())) {
            State part = tableau.where(state, side);
            Optional<T> answer = part == null || !reasoner.isPossible(part)
                    ? Optional.empty()
                    : search(part, depth + DEEPEST / 6, question);
            if (answer.isPresent()) {
                return answer;
            }
        }
        return Optional.empty();
    }

    private static boolean isScalar(Variable variable) {
        return variable.sort().domain().isNumber() || variable.sort().equals(Sort.BOOL);
    }

    private <T> Optional<T> withNumbers(State state, Set<Variable> variables, Function<State, Optional<T>> question) {
        if (variables.isEmpty()) {
            trialsLeft -= MOST_TRIALS / 12;
            return question.apply(state);
        }
        List<Pattern> wanted = Hypotheses.light(state.facts().all());
        for (int tried = 0; tried < MOST_MODELS && trialsLeft > 0; tried++) {
            Pattern choice = choice(wanted, variables);
            if (choice == null) {
                break;
            }
            State ground = tableau.where(state, choice);
            trialsLeft -= MOST_TRIALS / (ground == null ? 60 : 12);
            Optional<T> answer = ground == null ? Optional.empty() : question.apply(ground);
            if (answer.isPresent()) {
                return answer;
            }
            Set<Variable> constrained = Variables.free(and(state.facts().all()));
            wanted.add(not(and(conjuncts(choice).stream()
                    .filter(part -> constrained.isEmpty() || constrained.containsAll(Variables.free(part)))
                    .toList())));
        }
        return Optional.empty();
    }

    /** An equation for each variable, with small numbers if there are any that will do. */
    private @Nullable Pattern choice(List<Pattern> wanted, Set<Variable> variables) {
        for (int bound : BOUNDS) {
            List<Pattern> conditions = new ArrayList<>(wanted);
            for (Variable variable : Variables.free(and(wanted))) {
                if (bound >= 0 && variable.sort().equals(Sort.INT)) {
                    conditions.add(
                            isTrue(Operation.LESS_EQUAL.of(Operation.ABS.of(variable), Value.number(Sort.INT, bound))));
                }
            }
            Optional<SolverModel> model = conditions.isEmpty()
                    ? Optional.empty()
                    : reasoner.oracle(SOLVING).model(and(conditions));
            if (model.isPresent() || conditions.isEmpty()) {
                return and(variables.stream()
                        .map(variable -> equal(
                                variable,
                                model.map(found -> found.valueOf(variable)).orElseGet(() -> anyValue(variable))))
                        .toList());
            }
        }
        return null;
    }

    private static Pattern anyValue(Variable variable) {
        return variable.sort().equals(Sort.BOOL) ? Value.FALSE : Value.number(variable.sort(), 0);
    }
}
