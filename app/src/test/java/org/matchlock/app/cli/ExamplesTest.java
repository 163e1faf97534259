package org.matchlock.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ExamplesTest {
    @ParameterizedTest
    @ValueSource(
            strings = {"propositional", "predicate", "first-order", "algebraic", "s5", "polyadic", "written-proof"})
    void everyClaimIsProved(String name) {
        Run run = Run.of("prove", Run.inProject("examples/logic/" + name + ".mlt"));
        assertThat(run.code()).as(run.out() + run.err()).isZero();
    }

    @Test
    void everyMistakeIsRefuted() {
        assertThat(Run.of("prove", Run.inProject("examples/logic/mistakes.mlt")).out())
                .endsWith("2 claims: 2 refuted\n");
    }
}
