package org.matchlock.prover.match;

import static org.assertj.core.api.Assertions.assertThat;
import static org.matchlock.logic.Patterns.apply;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.matchlock.logic.AnyVariable;
import org.matchlock.logic.Deadline;
import org.matchlock.logic.Pattern;
import org.matchlock.logic.Sort;
import org.matchlock.logic.Symbol;
import org.matchlock.logic.Variable;

class MatcherTest {
    private static final Sort S = Sort.of("S");
    private static final Symbol UNIT = Symbol.of("unit", Symbol.Kind.FUNCTION, List.of(), S);
    private static final Symbol G = Symbol.of("g", Symbol.Kind.FUNCTION, List.of(S), S);
    private static final Variable X = new Variable("x", S);
    private static final Variable Y = new Variable("y", S);
    private static final Pattern A = new Variable("a", S);
    private static final Pattern B = new Variable("b", S);

    private static Symbol binary(boolean associative, boolean commutative, Symbol unit) {
        return Symbol.of("op", Symbol.Kind.FUNCTION, List.of(S, S), S)
                .withLaws(new Symbol.Laws(associative, commutative, unit));
    }

    private static List<Map<AnyVariable, Pattern>> all(Pattern template, Pattern subject) {
        List<Map<AnyVariable, Pattern>> matches = new ArrayList<>();
        assertThat(Matcher.first(
                        template, subject, Set.of(X, Y), Deadline.never(), match -> !matches.add(Map.copyOf(match))))
                .isEmpty();
        return matches;
    }

    @Test
    void aRepeatedVariableMatchesEqualTermsOnly() {
        Symbol op = binary(false, false, null);
        assertThat(all(apply(op, X, X), apply(op, A, B))).isEmpty();
        assertThat(all(apply(op, X, X), apply(op, A, A))).containsExactly(Map.of(X, A));
    }

    @Test
    void anAssociativeSymbolSplitsInOrder() {
        Symbol op = binary(true, false, null);
        assertThat(all(apply(op, X, Y), apply(op, A, B, A)))
                .containsExactly(Map.of(X, A, Y, apply(op, B, A)), Map.of(X, apply(op, A, B), Y, A));
    }

    @Test
    void aCommutativeMonoidSplitsInEveryWay() {
        Symbol op = binary(true, true, UNIT);
        assertThat(all(apply(op, X, Y), apply(op, A, B)))
                .hasSize(4)
                .contains(Map.of(X, apply(UNIT), Y, apply(op, A, B)), Map.of(X, B, Y, A));
        assertThat(all(apply(op, apply(G, X), Y), apply(G, A))).containsExactly(Map.of(X, A, Y, apply(UNIT)));
    }
}
