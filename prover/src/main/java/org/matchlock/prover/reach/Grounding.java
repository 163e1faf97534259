package org.matchlock.prover.reach;

import static org.matchlock.logic.Patterns.and;
import static org.matchlock.logic.Patterns.conjuncts;
import static org.matchlock.logic.Patterns.equal;
import static org.matchlock.logic.Patterns.isTrue;
import static org.matchlock.logic.Patterns.not;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.PrimitiveIterator;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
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
    private static final int DEEPEST = 100;
    private static final int MOST_UNFOLDINGS = 12;
    private static final int MOST_SHAPES = 8;
    private static final int MOST_MODELS = 4;
    private static final List<Range> RANGES =
            List.of(new Range(0, 3), new Range(-9, 9), new Range(-1000, 1000), new Range(0, 0));
    private static final Duration SOLVING = Duration.ofSeconds(1);

    /** Where to look for numbers. One with no width is no bound. */
    private record Range(int lowest, int highest) {}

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
        List<State> cases = Unfoldings.cases(tableau, state);
        if (cases != null) {
            return firstOf(cases.stream(), depth + DEEPEST / MOST_UNFOLDINGS, question);
        }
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
        return firstOf(
                forms.stream()
                        .limit(Variables.isFree(structured, and(state.facts().all())) ? MOST_SHAPES : 1)
                        .map(form -> simplifier.where(equal(structured, form), state.term())),
                depth + 1,
                question);
    }

    private <T> Optional<T> firstOf(
            Stream<? extends @Nullable State> parts, int depth, Function<State, Optional<T>> question) {
        for (Iterator<? extends @Nullable State> each = parts.iterator();
                depth <= DEEPEST && trialsLeft-- > 0 && each.hasNext(); ) {
            State part = each.next();
            Optional<T> answer =
                    (part == null || !reasoner.isPossible(part)) ? Optional.empty() : search(part, depth, question);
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
        return firstOf(
                atom.stream().flatMap(open -> Stream.of(open, not(open))).map(side -> tableau.where(state, side)),
                depth + DEEPEST / MOST_UNFOLDINGS,
                question);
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
        for (Range range : RANGES) {
            List<Pattern> conditions = new ArrayList<>(wanted);
            for (Variable variable : Variables.free(and(wanted))) {
                if (range.highest > range.lowest && variable.sort().equals(Sort.INT)) {
                    conditions.add(isTrue(Operation.LESS_EQUAL.of(variable, Value.number(Sort.INT, range.highest))));
                    conditions.add(isTrue(Operation.GREATER_EQUAL.of(variable, Value.number(Sort.INT, range.lowest))));
                }
            }
            Optional<SolverModel> model = conditions.isEmpty()
                    ? Optional.empty()
                    : reasoner.oracle(SOLVING).model(and(conditions));
            if (model.isPresent() || conditions.isEmpty()) {
                PrimitiveIterator.OfInt spare =
                        IntStream.iterate(0, number -> number + 1).iterator();
                return and(variables.stream()
                        .map(variable -> equal(
                                variable,
                                model.map(found -> found.valueOf(variable))
                                        .orElseGet(() -> anyValue(variable, spare.nextInt()))))
                        .toList());
            }
        }
        return null;
    }

    /** Numbers that nothing constrains are made to differ, which shows more faults than making them equal. */
    private static Pattern anyValue(Variable variable, int number) {
        return variable.sort().equals(Sort.BOOL) ? Value.FALSE : Value.number(variable.sort(), number);
    }
}
