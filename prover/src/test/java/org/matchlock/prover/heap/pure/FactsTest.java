package org.matchlock.prover.heap.pure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.matchlock.logic.Patterns.TOP;
import static org.matchlock.logic.Patterns.and;
import static org.matchlock.logic.Patterns.equal;
import static org.matchlock.logic.Patterns.isTrue;
import static org.matchlock.logic.Patterns.not;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.matchlock.kernel.rules.NormalForm;
import org.matchlock.logic.Equals;
import org.matchlock.logic.Operation;
import org.matchlock.logic.Pattern;
import org.matchlock.logic.Sort;
import org.matchlock.logic.Substitution;
import org.matchlock.logic.Value;
import org.matchlock.logic.Variable;

class FactsTest {
    private static final Variable X = new Variable("x", Sort.INT);
    private static final Variable Y = new Variable("y", Sort.INT);
    private static final Variable Z = new Variable("z", Sort.INT);
    private static final Sort HEAP = Sort.heap(Sort.INT, Sort.INT);

    private static Pattern term(Random random) {
        Pattern variable = List.of(X, Y, Z).get(random.nextInt(3));
        Pattern number = Value.number(Sort.INT, random.nextInt(5) - 2);
        return switch (random.nextInt(6)) {
            case 0 -> number;
            case 1 -> Operation.ADD.of(variable, number);
            case 2 -> Operation.SUBTRACT.of(variable, term(random));
            case 3 -> Operation.MULTIPLY.of(number, variable);
            default -> variable;
        };
    }

    private static Pattern literal(Random random) {
        Pattern atom = random.nextBoolean()
                ? equal(term(random), term(random))
                : isTrue(Operation.LESS.of(term(random), term(random)));
        return random.nextInt(3) == 0 ? not(atom) : atom;
    }

    private static boolean holds(Pattern predicate, int point) {
        List<Pattern> values = IntStream.of(point % 7, point / 7 % 7, point / 49)
                .<Pattern>mapToObj(digit -> Value.number(Sort.INT, digit - 3))
                .toList();
        return NormalForm.of(Substitution.of(List.of(X, Y, Z), values).apply(predicate))
                .equals(TOP);
    }

    @Test
    void whateverIsConcludedHoldsAtEverySmallPoint() {
        Random random = new Random(2017);
        int concluded = 0;
        for (int i = 0; i < 400; i++) {
            List<Pattern> assumed = List.of(literal(random), literal(random), literal(random));
            Pattern asked = literal(random);
            Facts facts = new Facts(HEAP);
            assumed.forEach(fact -> facts.assume(Terms.normal(fact)));
            Truth truth = facts.truth(facts.resolve(Terms.normal(asked)));
            Pattern impossible =
                    and(and(assumed), facts.isContradictory() ? TOP : truth == Truth.TRUE ? not(asked) : asked);
            if (facts.isContradictory() || truth != Truth.UNKNOWN) {
                concluded++;
                assertThat(IntStream.range(0, 343)).as("%s", impossible).noneMatch(point -> holds(impossible, point));
            }
        }
        assertThat(concluded).isGreaterThan(100);
    }

    @Test
    void keysOfSeparatePartsDifferButAPartMayShareWithItsParent() {
        Facts facts = new Facts(HEAP);
        facts.own(X, new Owner(0, new BitSet()));
        facts.own(Y, new Owner(1, new BitSet()));
        facts.own(Z, new Owner(2, BitSet.valueOf(new long[] {1})));
        assertThat(facts.truth(equal(X, Y))).isEqualTo(Truth.FALSE);
        assertThat(facts.truth(equal(X, Z))).isEqualTo(Truth.UNKNOWN);
        facts.assume(equal(Y, Value.number(Sort.INT, 0)));
        assertThat(facts.isContradictory()).isTrue();
    }

    @Test
    void sequencesAreStrippedAtBothEnds() {
        Sort sort = Sort.seq(Sort.INT);
        Variable one = new Variable("S", sort);
        Variable other = new Variable("T", sort);
        List<Equals> parts = new ArrayList<>();
        Pattern x = Operation.SINGLETON.at(sort, X);
        assertThat(Equations.split(
                        Operation.CONCAT.of(Operation.CONCAT.of(x, one), x),
                        Operation.CONCAT.of(Operation.CONCAT.of(Operation.SINGLETON.at(sort, Y), other), x),
                        parts))
                .isTrue();
        assertThat(parts).containsExactly(new Equals(X, Y), new Equals(one, other));
        assertThat(Equations.split(Operation.CONCAT.of(one, x), one, new ArrayList<>()))
                .isFalse();
    }
}
