package org.matchlock.app.reach;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.matchlock.prover.reach.Result;

/** Each claim is tried alone, and its label starts with the verdict that it must get. */
class VerdictsTest {
    private static final String CLAIMS = """
            claim [proved-division-truncates]: <k> give(X /Int 4) => value(-1) </k> requires -8 <Int X andBool X <Int -4
            claim [refuted-division-floors]: <k> give(X /Int 4) => value(-2) </k> requires -8 <Int X andBool X <Int -4
            claim [proved-remainder-has-the-sign-of-the-dividend]: <k> test(X %Int 5 <=Int 0) => yes </k> requires X <Int 0
            claim [refuted-remainder-is-never-negative]: <k> test(X %Int 5 >=Int 0) => yes </k>
            claim [proved-modulus-is-never-negative]: <k> test(X modInt Y >=Int 0) => yes </k>
            claim [refuted-modulus-is-the-remainder]: <k> give(X modInt 3) => value(X %Int 3) </k>

            claim [refuted-stuck-remainder]: <k> gate(X >Int 0) => yes </k> requires X >=Int 0
            claim [proved-no-remainder]: <k> gate(X >Int 0) => yes </k> requires X >=Int 1
            claim [refuted-one-of-two-rules]: <k> toss => yes </k>
            claim [proved-both-rules]: <k> toss => yes #Or no </k>
            claim [proved-one-path-past-the-first-rule]: <k> toss => yes </k> [one-path]
            claim [refuted-one-path]: <k> toss => idle </k> [one-path]
            claim [proved-one-path-through-cases]: <k> rank(X) => value(?R) </k> ensures ?R <Int 3 [one-path]
            claim [proved-one-path-chooses]: <k> guess => value(X) </k> requires X >Int 5 [one-path]
            claim [unknown-one-path-chooses-the-impossible]: <k> guess => value(0) </k> [one-path]
            claim [unknown-one-path-is-cut-off]: <k> suppose(false) ~> idle => yes </k> [one-path]
            claim [proved-choice-is-constrained]: <k> guess => value(?R) </k> ensures ?R >=Int 1
            claim [refuted-choice-is-free]: <k> guess => value(1) </k>
            claim [proved-ensures-assumes]: <k> suppose(X >Int 3) ~> gate(X >Int 0) => yes </k>

            claim [refuted-universal-on-the-right]: <k> give(1) => value(X) </k> <cells> 0 |-> X:Int </cells>
            claim [proved-existential-on-the-right]: <k> give(X) => value(?Y +Int 1) </k> ensures ?Y <Int X
            claim [refuted-existential-twice]: <k> give(X) => value(?Y) </k> <cells> 0 |-> (1 => ?Y:Int) </cells>

            claim [refuted-keys-are-distinct]: <k> write(X, 1) ~> write(_Y, 2) ~> read(X) => value(1) </k> <cells> .Map => ?_ </cells>
            claim [proved-distinct-keys]: <k> write(X, 1) ~> write(Y, 2) ~> read(X) => value(1) </k> <cells> _ => ?_ </cells> requires X <Int Y
            claim [proved-keys-of-one-map-differ]: <k> bump(X) ~> read(Y) => value(B) </k> <cells> X:Int |-> (A => A +Int 1) Y:Int |-> B:Int </cells>
            claim [refuted-key-is-absent]: <k> test(X:Int in_keys(M)) => no </k> <cells> M </cells>
            claim [proved-key-is-present]: <k> write(X, 5) ~> read(X) => value(5) </k> <cells> M => M [ X <- 5 ] </cells>
            claim [refuted-key-in-the-frame]: <k> read(_) => value(0) </k> <cells> ... 1 |-> 0 ... </cells>
            claim [refuted-any-key-is-the-first]: <k> anyKey => value(1) </k> <cells> 1 |-> 0 2 |-> 0 </cells>
            claim [refuted-any-key-is-explicit]: <k> anyKey => value(1) </k> <cells> ... 1 |-> 0 ... </cells>
            claim [refuted-set-has-two-elements]: <k> give(size(SetItem(_X:Int) |Set SetItem(_Y:Int))) => value(2) </k>
            claim [proved-set-has-at-most-two]: <k> test(size(SetItem(_X:Int) |Set SetItem(_Y:Int)) <=Int 2) => yes </k>
            claim [proved-queue]: <k> enqueue(X) ~> dequeue => value(A) </k> <queue> ListItem(A:Int) L => L ListItem(X) </queue>
            claim [refuted-queue-is-a-stack]: <k> enqueue(X) ~> dequeue => value(X) </k> <queue> _ => ?_ </queue>

            claim [proved-queue-is-not-empty]: <k> shorten => yes </k> <queue> L => ?M </queue> requires size(L) >Int 0 ensures size(?M) ==Int size(L) -Int 1
            claim [refuted-queue-may-be-empty]: <k> shorten => yes </k> <queue> _ => ?_ </queue>
            claim [proved-map-loop]: <k> sweep(N) => value(N +Int size(M)) </k> <cells> M => .Map </cells>
            claim [refuted-map-loop]: <k> sweep(N) => value(N) </k> <cells> _ => .Map </cells>
            claim [proved-shifts-and-masks]: <k> give((X <<Int 3 >>Int 2) +Int ((4 *Int X -Int 1) &Int 3) +Int X ^Int 2) => value(X *Int (X +Int 2) +Int 3) </k>
            claim [refuted-shift-truncates]: <k> give(X >>Int 1) => value(X /Int 2) </k>

            claim [unknown-division-by-zero]: <k> ratio(_, _) => value(?_) </k>
            claim [unknown-result-is-never-defined]: <k> clash => idle </k>
            claim [refuted-definedness-under-a-zero-factor]: <k> give(0) => value(0 *Int (1 /Int X)) </k> <cells> 0 |-> X:Int </cells>
            claim [refuted-definedness-of-a-function]: <k> give(0) => value(0 *Int (4 %Int halved(X +Int X))) </k> <cells> 0 |-> X:Int </cells>
            claim [refuted-conditional-is-strict]: <k> give(#if X ==Int 0 #then 5 #else 0 /Int X #fi) => value(0) </k>
            claim [refuted-disjunction-is-strict]: <k> test(big(1, Y)) => no </k> requires Y >=Int 0
            claim [proved-recursion-under-a-conditional]: <k> give(triangle(N)) => value(N +Int triangle(N -Int 1)) </k> requires N >Int 0

            claim [refuted-repeated-variable-matches-anything]: <k> twins(_, _) => yes </k>
            claim [refuted-repeated-variable-matches-nothing]: <k> twins(_, _) => no </k>
            claim [proved-repeated-variable]: <k> twins(X +Int Y, Y +Int X) => yes </k>

            claim [refuted-priority-is-ignored]: <k> rank(X) => value(2) </k> requires X >Int 0
            claim [proved-priority]: <k> rank(X) => value(1) </k> requires X >Int 1 andBool X <Int 3
            claim [refuted-owise-always-applies]: <k> rank(_) => value(0) </k>
            claim [proved-owise]: <k> rank(X) => value(0) </k> requires X <Int 0
            claim [refuted-owise-equation-always-applies]: <k> give(grade(X)) => value(0) </k> requires X <Int -1
            claim [proved-owise-equation]: <k> give(grade(X)) => value(0) </k> requires X <Int -2
            claim [refuted-equation-priority-is-ignored]: <k> give(grade(X)) => value(2) </k> requires X >=Int 0
            claim [proved-by-cases-on-equations]: <k> test(grade(_) <=Int 3) => yes </k>
            claim [refuted-later-equation-wins]: <k> give(overlap(_)) => value(8) </k>

            claim [refuted-itself-without-progress]: <k> idle => yes </k>
            claim [proved-run-without-end]: <k> whirl => yes </k>
            claim [proved-cycle-further-on]: <k> wait => yes </k>
            claim [proved-loop]: <k> countdown(N, S) => value(S +Int 2 *Int N) </k> requires N >=Int 0
            claim [refuted-loop]: <k> countdown(N, S) => value(S +Int N) </k> requires N >=Int 0
            claim [refuted-loop-that-fails-late]: <k> countdown(N, 0) => value(?R) </k> ensures ?R <Int 7
            claim [proved-long-run]: <k> countdown(5000, S) => value(S +Int 10000) </k>

            claim [proved-every-constructor]: <k> paint(_) => yes </k>
            claim [refuted-missing-constructor]: <k> warm(_) => yes </k>
            claim [proved-structural-loop]: <k> walk(C, N) => value(N +Int length(C)) </k>
            claim [refuted-structural-loop]: <k> walk(_, N) => value(N) </k>

            claim [vacuous-condition]: <k> give(X) => yes </k> requires X >Int 1 andBool X <Int 2
            claim [vacuous-map]: <k> idle => yes </k> <cells> X:Int |-> 1 Y:Int |-> 2 </cells> requires X ==Int Y
            claim [unknown-uninterpreted]: <k> give(opaque(1)) => value(1) </k>

            claim [proved-function]: grade(X) => 3 requires X >Int 5
            claim [refuted-function]: grade(X) => 3 requires X >Int 0
            """;

    @TestFactory
    Stream<DynamicTest> eachClaimGetsTheVerdictInItsLabel(@TempDir Path folder) {
        Specification specification = Edges.read(folder, CLAIMS);
        return specification.claims().stream()
                .map(claim -> claim.name().substring("EDGES-SPEC.".length()))
                .map(label -> DynamicTest.dynamicTest(label, () -> {
                    Result result = Edges.prove(specification, label);
                    assertThat(result.verdict().word())
                            .as(specification.explain(result).text())
                            .isEqualTo(label.substring(0, label.indexOf('-')));
                    assertThat(result.outcome().reason()).doesNotContain("kernel");
                    assertThat(result.assumptions()).isEmpty();
                }));
    }
}
