package org.matchlock.app.heap;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.matchlock.languages.theory.TheoryBlock;
import org.matchlock.languages.theory.TheoryFile;
import org.matchlock.logic.Stacks;
import org.matchlock.logic.theory.Axiom;
import org.matchlock.logic.theory.Claim;
import org.matchlock.prover.Outcome;
import org.matchlock.prover.Prover;
import org.matchlock.prover.Verdict;
import org.matchlock.prover.goal.Finding;

/** Each claim of {@code heaps.mlt} is named for the verdict that it must get. The labels are model-labelled. */
class HeapVerdictTest {
    private static final Prover PROVER = new Prover(Texts.SOLVER);

    static List<Claim> claims() throws IOException {
        try (InputStream in = HeapVerdictTest.class.getResourceAsStream("heaps.mlt")) {
            return TheoryFile.parse(new String(in.readAllBytes(), StandardCharsets.UTF_8))
                    .claims();
        }
    }

    @ParameterizedTest
    @MethodSource("claims")
    void claimGetsItsVerdictWithoutLemmas(Claim claim) {
        Outcome outcome = PROVER.prove(Claim.of(claim.name(), claim.theory(), claim.pattern()), Texts.PATIENCE);
        assertThat(claim.name())
                .as(outcome.reason())
                .contains("." + outcome.verdict().word() + "-");
    }

    @ParameterizedTest
    @ValueSource(strings = {"SinglyLinked", "DoublyLinked", "BinaryTrees"})
    void everyBundledLemmaIsProvedFromNoTrustedAxiom(String library) {
        TheoryBlock block = TheoryFile.parse("theory T\n import " + library + "\nend")
                .blocks()
                .getFirst();
        assertThat(block.theory().axioms()).noneMatch(Axiom::trusted);
        assertThat(PROVER.prove(block.lemmas(), Texts.PATIENCE, _ -> {}))
                .isNotEmpty()
                .allSatisfy(outcome ->
                        assertThat(outcome.verdict()).as(outcome.claim().name()).isEqualTo(Verdict.PROVED));
    }

    @Test
    void aLongConcreteListIsMatchedWithoutTheSolver() {
        String cells = IntStream.rangeClosed(1, 300)
                .mapToObj(i -> i + " |-> " + (i + 1) % 301)
                .collect(Collectors.joining(" * "));
        Finding found = Texts.attempt(Stacks.call(() -> Texts.pattern(cells + " -> ls(1, 0)")));
        assertThat(Stacks.call(() -> Texts.check(((Finding.Proof) found).derivation()))
                        .basis()
                        .solverLeaves())
                .isZero();
    }

    @Test
    void anAxiomThatIsNoDefinitionForbidsACounterexample() {
        Claim claim = TheoryFile.parse("""
                theory T
                  import Nat, Heap
                  symbol p : Nat -> Heap
                  var x : Nat
                  axiom p(x) = x |-> 0
                  axiom p(1) = emp
                  claim c: p(x) -> x = 1
                end
                """).claims().getFirst();
        assertThat(new Prover(Texts.SOLVER).prove(claim, Duration.ofMillis(800)).verdict())
                .isNotEqualTo(Verdict.REFUTED);
    }
}
