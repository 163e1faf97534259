package org.matchlock.app.reach;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.matchlock.app.certificate.Certificates;
import org.matchlock.app.certificate.Certified;
import org.matchlock.app.k.KCommand;
import org.matchlock.languages.kore.KoreExport;
import org.matchlock.logic.Deadline;
import org.matchlock.solver.Z3Solver;
import org.matchlock.syntax.source.Source;

class KproveTest {
    private static final String LOOP =
            "claim [loop]: <k> countdown(N, S) => value(S +Int 2 *Int N) </k> requires N >=Int 0\n";
    private static final String WRONG_LOOP =
            "claim [loop]: <k> countdown(N, S) => value(S +Int N) </k> requires N >=Int 0\n";

    @TempDir
    Path folder;

    private Command kprove(String sentences, Object... options) {
        List<Object> arguments =
                new ArrayList<>(List.of(Edges.write(folder, sentences), "-d", folder.resolve("edges.k"), "-w", "none"));
        arguments.addAll(List.of(options));
        return Command.run(new Kprove(), arguments.toArray());
    }

    @Test
    void printsTopWhenEveryClaimHoldsEvenVacuously() {
        Command run = kprove(LOOP + "claim [never]: <k> idle => yes </k> requires 1 <Int 0");
        assertThat(run.verdicts()).containsExactly("proved loop", "vacuous never");
        assertThat(run.err()).contains("warning");
        assertThat(run.out()).isEqualTo("#Top\n");
        assertThat(run.code()).isZero();
    }

    @Test
    void aFailureShowsThePathTheStateTheConditionAndAnInput() {
        Command run = kprove("claim [once]: <k> countdown(N, 0) => value(N) </k> requires 0 <=Int N andBool N <=Int 1");
        assertThat(run.code()).isEqualTo(1);
        assertThat(run.out()).doesNotContain("#Top");
        assertThat(run.err())
                .startsWith("refuted")
                .contains("input: N = 1", "value ( 2 )", "does not follow")
                .containsPattern("rule EDGES.tick \\(.*edges.k:\\d+\\) if N:Int >Int 0");
    }

    @Test
    void aMismatchNamesTheSmallestPartAndItsCell() {
        assertThat(kprove("claim <k> write(1, 5) => .K </k> <cells> 1 |-> (0 => 6) 2 |-> 7 </cells>")
                        .err())
                .contains("the target does not match in <cells>:\n    expected 1 |-> 6\n    found    1 |-> 5");
    }

    @Test
    void aClaimThatLeansOnAFalseOneIsNotProved() {
        Command run = kprove(
                "claim [user]: <k> wait => value(0) </k> requires false\n claim [user2]: <k> countdown(N, 7) => value(7 +Int N) </k> requires N >Int 100\n"
                        + WRONG_LOOP,
                "--exclude",
                "user");
        assertThat(run.verdicts()).containsExactlyInAnyOrder("refuted loop", "refuted user2");
    }

    @Test
    void aTrueClaimIsProvedWithoutAFalseOneThatWouldApply() {
        assertThat(kprove("claim [user]: <k> countdown(3, 0) => value(6) </k>\n" + WRONG_LOOP)
                        .verdicts())
                .containsExactlyInAnyOrder("proved user", "refuted loop");
    }

    @Test
    void dependenciesAreProvedTooAndOtherClaimsAreNot() {
        Command run = kprove(
                "claim [user]: <k> countdown(N, 0) => value(N +Int N) </k> requires N >Int 0 [depends(loop)]\n" + LOOP
                        + "claim [other]: <k> idle => yes </k>",
                "--claims",
                "EDGES-SPEC.user");
        assertThat(run.verdicts()).containsExactly("proved loop", "proved user");
        assertThat(run.err()).contains("uses EDGES-SPEC.loop");
    }

    @Test
    void trustedClaimsAndLemmasAreListedOnlyWhereTheyAreUsed() {
        Command run = kprove("""
                rule [fixed]: opaque(opaque(X)) => X [simplification]
                rule [small]: opaque(_) <Int 3 => true [simplification, smt-lemma]
                claim [magic]: <k> idle => yes </k>
                claim [by-claim]: <k> write(0, 0) ~> idle => yes </k> <cells> _ => ?_ </cells>
                claim [by-lemma]: <k> give(opaque(opaque(X))) => value(X) </k>
                claim [by-solver]: <k> test(opaque(_) <=Int 5) => yes </k>
                claim [alone]: <k> paint(red) => yes </k>
                """, "--trusted", "magic");
        assertThat(run.code()).as(run.err()).isZero();
        assertThat(run.err().lines().map(line -> line.replaceAll(" \\(.*|EDGES-SPEC\\.", "")))
                .containsExactly(
                        "trusted magic",
                        "proved by-claim",
                        "  assumes the trusted claim magic",
                        "proved by-lemma",
                        "  assumes the lemma fixed",
                        "proved by-solver",
                        "  assumes the lemma small",
                        "proved alone");
    }

    @Test
    void aLemmaOnDefinednessMayHaveSetVariables() {
        String claim = "claim <k> give(0) => value(0 *Int halved(opaque(X))) </k> <cells> 0 |-> X:Int </cells>";
        assertThat(kprove(claim).code()).isEqualTo(1);
        assertThat(kprove("rule #Ceil(halved(opaque(@X))) => #Ceil(@X) [simplification]\n" + claim)
                        .err())
                .startsWith("proved")
                .contains("assumes the lemma");
    }

    @Test
    void aRunThatATrustedClaimSpeaksOfRefutesNothing() {
        assertThat(kprove("claim [magic]: <k> idle => yes </k> [trusted]\n claim [user]: <k> idle => no </k>")
                        .verdicts())
                .containsExactly("trusted magic", "unknown user");
    }

    @Test
    void anUndefinedResultIsAssumedAwayOnlyWithAWord() {
        String claim = "claim [any]: <k> half(_) => value(?_) </k>";
        assertThat(kprove(claim).err()).startsWith("proved").contains("assumes that the result of the rule is defined");
        assertThat(kprove(claim, "--strict-definedness").err())
                .startsWith("refuted")
                .contains("it fails after 0 steps");
    }

    @Test
    void lemmasAreProvedOrRefutedOnRequest() {
        Command run = kprove("""
                rule [right]: grade(_) >=Int 0 => true [simplification]
                rule [wrong]: X /Int X => 1 [simplification]
                rule [open]: opaque(X) => X [simplification]
                """ + LOOP, "--check-lemmas");
        assertThat(run.verdicts())
                .containsExactly("proved lemma right", "refuted lemma wrong", "unknown lemma open", "proved loop");
        assertThat(run.err()).contains("input: X = 0");
        assertThat(run.code()).isEqualTo(1);
    }

    @Test
    void theDefaultKindOfClaimCanBeChanged() {
        Command run = kprove(
                "claim [some]: <k> toss => yes </k>\n claim [every]: <k> toss => no </k> [all-path]",
                "--default-claim-type",
                "one-path",
                "--output",
                "none");
        assertThat(run.verdicts()).containsExactly("proved some", "refuted every");
        assertThat(run.out()).isEmpty();
    }

    @Test
    void boundsEndTheSearchAndSayWhich() {
        assertThat(kprove("claim <k> countdown(9, 0) => value(18) </k>", "--depth", "3")
                        .err())
                .startsWith("unknown")
                .contains("after 3 steps");
        assertThat(kprove("claim <k> countdown(9, 0) => value(18) </k>", "--timeout", "0")
                        .err())
                .startsWith("unknown")
                .contains("time limit");
    }

    @Test
    void aCertificateIsSmallAndPassesTheKernelAlone() throws IOException {
        Path file = folder.resolve("proof.cert");
        assertThat(kprove(LOOP + "claim <k> toss => yes </k> [one-path]", "--certificate", file)
                        .code())
                .isZero();
        assertThat(Files.size(file)).isLessThan(200_000);
        List<Certified> entries = Certificates.read(Source.read(file));
        assertThat(entries)
                .hasSize(2)
                .allSatisfy(entry -> assertThat(
                                entry.check(new Z3Solver(), Deadline.never()).pattern())
                        .isEqualTo(entry.claim().pattern()));
    }

    @Test
    void aKoreSpecificationIsProvedAgainstAKoreDefinition() throws IOException {
        Specification specification = Edges.read(folder, LOOP);
        String whole = KoreExport.write(specification.theory(), specification.claims());
        Path definition = Files.writeString(
                folder.resolve("definition.kore"), KoreExport.write(specification.theory(), List.of()));
        String module = whole.lines()
                .filter(line -> line.startsWith("module "))
                .reduce((_, last) -> last)
                .orElseThrow()
                .substring("module ".length());
        String claim = whole.substring(whole.indexOf("claim{}"), whole.lastIndexOf("endmodule"));
        Path spec = Files.writeString(
                folder.resolve("spec.kore"), "[]\nmodule SPEC\nimport " + module + " []\n" + claim + "endmodule []\n");
        Command run = Command.run(new Kprove(), spec, "-d", definition);
        assertThat(run.out()).as(run.err()).isEqualTo("#Top\n");
    }

    @Test
    void badInputIsNamed() {
        assertThat(kprove(LOOP, "--claims", "lop"))
                .matches(run -> run.code() == KCommand.BAD_INPUT)
                .extracting(Command::err)
                .asString()
                .contains("no claim is named lop", "EDGES-SPEC.loop");
        assertThat(kprove("claim <k> idle => idle </k> [depends(gone)]").err())
                .containsPattern("edges-spec.k:3:\\d+: this claim depends on gone");
        assertThat(kprove(LOOP, "--timeout", "soon").err()).contains("--timeout takes a time");
        assertThat(kprove("").err()).contains("has no claim to prove");
    }
}
