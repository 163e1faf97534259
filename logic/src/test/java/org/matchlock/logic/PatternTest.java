package org.matchlock.logic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.matchlock.logic.Patterns.and;
import static org.matchlock.logic.Patterns.apply;
import static org.matchlock.logic.Patterns.equal;
import static org.matchlock.logic.Patterns.exists;
import static org.matchlock.logic.Patterns.forall;
import static org.matchlock.logic.Patterns.iff;
import static org.matchlock.logic.Patterns.implies;
import static org.matchlock.logic.Patterns.not;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;

class PatternTest {
    private static final Sort S = Sort.of("S");
    private static final Variable X = new Variable("x", S);
    private static final Variable Y = new Variable("y", S);
    private static final Variable Z = new Variable("z", S);
    private static final Symbol F = Symbol.of("f", Symbol.Kind.RELATION, List.of(S, S), S);

    @Test
    void boundNamesDoNotMatter() {
        assertThat(exists(X, apply(F, X, Z)))
                .isEqualTo(exists(Y, apply(F, Y, Z)))
                .hasSameHashCodeAs(exists(Y, apply(F, Y, Z)));
        assertThat(exists(X, apply(F, X, Y)))
                .isNotEqualTo(exists(Y, apply(F, Y, Y)))
                .isNotEqualTo(forall(X, apply(F, X, Y)));
    }

    @Test
    void substitutionIsSimultaneousAndAvoidsCapture() {
        assertThat(Substitution.of(Map.of(X, Y, Y, X)).apply(apply(F, X, Y))).isEqualTo(apply(F, Y, X));
        assertThat(Substitution.of(X, Y).apply(exists(Y, apply(F, X, Y)))).isEqualTo(exists(Z, apply(F, Y, Z)));
        assertThat(Substitution.of(X, Y).apply(exists(X, X))).isEqualTo(exists(X, X));
    }

    @Test
    void associativeApplicationsAreFlat() {
        Symbol join = F.withLaws(new Symbol.Laws(true, false, null));
        assertThat(apply(join, apply(join, X, Y), Z)).isEqualTo(apply(join, X, apply(join, Y, Z)));
    }

    @Test
    void predicatesFitEverySortAndTermsOnlyTheirOwn() {
        Pattern one = Value.number(Sort.NAT, 1);
        assertThat(and(X, equal(one, one)).sort()).isEqualTo(S);
        assertThatThrownBy(() -> and(X, one)).isInstanceOf(IllSorted.class);
    }

    @Test
    void aFixpointMustBePositive() {
        SetVariable set = new SetVariable("X", S);
        assertThat(new Mu(set, not(not(set))).sort()).isEqualTo(S);
        for (Pattern body : List.of(not(set), implies(set, X), iff(set, X), equal(set, X))) {
            assertThatThrownBy(() -> new Mu(set, body)).isInstanceOf(IllSorted.class);
        }
    }

    @Test
    void componentsComeAfterThoseTheyReach() {
        Map<Integer, List<Integer>> edges = Map.of(1, List.of(2), 2, List.of(3, 4), 3, List.of(2), 4, List.of());
        assertThat(Components.of(List.of(1), edges::get)).containsExactly(Set.of(4), Set.of(2, 3), Set.of(1));
    }
}
