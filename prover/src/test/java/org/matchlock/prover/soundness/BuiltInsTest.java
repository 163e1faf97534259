package org.matchlock.prover.soundness;

import static org.assertj.core.api.Assertions.assertThat;
import static org.matchlock.logic.Patterns.BOTTOM;
import static org.matchlock.logic.Patterns.equal;
import static org.matchlock.logic.Patterns.implies;
import static org.matchlock.logic.Patterns.isTrue;
import static org.matchlock.logic.Patterns.not;
import static org.matchlock.logic.Patterns.or;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.matchlock.logic.Application;
import org.matchlock.logic.Deadline;
import org.matchlock.logic.Operation;
import org.matchlock.logic.Pattern;
import org.matchlock.logic.Patterns;
import org.matchlock.logic.Rational;
import org.matchlock.logic.Sort;
import org.matchlock.logic.Symbol;
import org.matchlock.logic.Value;
import org.matchlock.logic.Variable;
import org.matchlock.logic.model.Evaluator;
import org.matchlock.logic.model.FiniteCollections;
import org.matchlock.logic.model.FiniteModel;
import org.matchlock.logic.theory.Theory;
import org.matchlock.prover.smt.Oracle;
import org.matchlock.solver.Z3Solver;

/** What the solver is told of each built-in operation must be true of its standard model. */
class BuiltInsTest {
    private static final List<Sort> SORTS = List.of(
            Sort.BOOL,
            Sort.NAT,
            Sort.INT,
            Sort.REAL,
            Sort.seq(Sort.NAT),
            Sort.set(Sort.NAT),
            Sort.multiSet(Sort.NAT),
            Sort.map(Sort.NAT, Sort.INT),
            Sort.HEAP);
    private static final Theory THEORY = Theory.builder("Empty").build();
    private static final Oracle ORACLE = new Oracle(THEORY, new Z3Solver().cursory(), Deadline.never());
    private static final List<Symbol> SYMBOLS = allSymbols();

    private final Random random = new Random(7);

    private static List<Symbol> allSymbols() {
        List<List<Sort>> signatures = new ArrayList<>(List.of(List.of()));
        for (int i = 0; signatures.get(i).size() < 3; i++) {
            for (Sort sort : SORTS) {
                signatures.add(Stream.concat(signatures.get(i).stream(), Stream.of(sort))
                        .toList());
            }
        }
        List<Symbol> symbols = new ArrayList<>();
        for (Operation operation : Operation.values()) {
            for (Sort result : SORTS) {
                signatures.stream()
                        .filter(sorts -> operation.accepts(sorts, result))
                        .forEach(sorts -> symbols.add(Symbol.builtIn(operation, sorts, result)));
            }
        }
        return symbols;
    }

    @ParameterizedTest
    @EnumSource(Operation.class)
    void theSolverNeverContradictsEvaluation(Operation operation) {
        List<Symbol> instances = SYMBOLS.stream()
                .filter(symbol -> symbol.operation() == operation)
                .toList();
        int confirmed = 0;
        for (int i = 0; i < 10; i++) {
            Pattern term = call(instances.get(i % instances.size()), i < 7 ? 1 : 2);
            Pattern truth =
                    equal(term, or(new Evaluator(THEORY, new FiniteModel("None", Map.of(), Map.of())).evaluate(term)));
            assertThat(ORACLE.isValid(not(truth))).as("%s", truth).isFalse();
            confirmed += ORACLE.isValid(truth) ? 1 : 0;
        }
        assertThat(confirmed).as("values that the solver confirms").isGreaterThan(4);
    }

    @Test
    void divisionTruncatesAndIsUndefinedAtZero() {
        Pattern minusSeven = Value.number(Sort.INT, -7);
        Pattern two = Value.number(Sort.INT, 2);
        assertThat(ORACLE.isValid(equal(Operation.DIVIDE.of(minusSeven, two), Value.number(Sort.INT, -3))))
                .isTrue();
        assertThat(ORACLE.isValid(equal(Operation.REMAINDER.of(minusSeven, two), Value.number(Sort.INT, -1))))
                .isTrue();
        assertThat(ORACLE.isValid(equal(Operation.EUCLIDEAN_REMAINDER.of(minusSeven, two), Value.number(Sort.INT, 1))))
                .isTrue();
        assertThat(ORACLE.isValid(not(Operation.DIVIDE.of(two, Value.number(Sort.INT, 0)))))
                .isTrue();
    }

    @Test
    void aQuantifierOverCollectionsOfNaturalsSeesNoNegativeNumber() {
        for (Sort sort : List.of(Sort.seq(Sort.NAT), Sort.set(Sort.NAT), Sort.HEAP)) {
            Variable all = new Variable("all", sort);
            Variable n = new Variable("n", Sort.NAT);
            Pattern obvious = implies(
                    isTrue(Operation.MEMBER.of(n, all)), isTrue(Operation.LESS_EQUAL.of(Value.number(Sort.NAT, 0), n)));
            assertThat(ORACLE.isValid(List.of(obvious), BOTTOM)).isFalse();
        }
    }

    private Pattern call(Symbol symbol, int depth) {
        return new Application(
                symbol,
                symbol.argumentSorts().stream()
                        .map(sort -> term(sort, depth - 1))
                        .toList());
    }

    private Pattern term(Sort sort, int depth) {
        List<Symbol> makers = SYMBOLS.stream()
                .filter(symbol -> symbol.resultSort().equals(sort))
                .toList();
        return depth > 0 ? call(makers.get(random.nextInt(makers.size())), depth) : literal(sort);
    }

    private Pattern literal(Sort sort) {
        return switch (sort.domain()) {
            case BOOL -> Value.of(random.nextBoolean());
            case NAT -> Value.number(sort, random.nextInt(4));
            case INT -> Value.number(sort, random.nextInt(15) - 7);
            case REAL -> new Value(sort, Rational.parse((random.nextInt(15) - 7) + "/2"));
            default -> {
                Symbol item = Symbol.builtIn(
                        sort.domain().isMap() ? Operation.ENTRY : Operation.SINGLETON, sort.arguments(), sort);
                Symbol join = Symbol.builtIn(FiniteCollections.joiner(sort), List.of(sort, sort), sort);
                yield Patterns.join(
                        join,
                        Stream.generate(() -> call(item, 1))
                                .limit(random.nextInt(3))
                                .toList());
            }
        };
    }
}
