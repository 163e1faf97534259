package org.matchlock.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CommandsTest {
    @TempDir
    Path folder;

    private Path theory(String body) {
        return Run.write(folder, "t.mlt", "theory T\n" + body + "\nend\n");
    }

    @Test
    void evalPrintsASetForEachPatternAndChecksTheModel() {
        Path file = theory("sort S\nfunction f : S -> S\nvar x : S\nmodel M\nsort S = {1, 2}\nf(1) = {1, 2}\nend");
        Run run = Run.of("eval", file, "--model", "M", "f(1)", "f(2)", "~2", "top", "exists x . x /\\ f(x) = bottom");
        assertThat(run.out().lines()).containsExactly("{1, 2}", "{}", "{1}", "{1, 2}", "{2}");
        assertThat(run.err()).contains("does not satisfy T", "f is a function");
        assertThat(Run.of("eval", file).code()).isEqualTo(1);
        assertThat(Run.of("eval", file, "f(x)").err()).contains("'x' is free");
    }

    @Test
    void unifyAndGeneralizeGiveOneTerm() {
        Path file = theory("constructors S = a | b | f(S, S)\nvar x, y : S");
        assertThat(Run.of("unify", file, "f(x, a)", "f(b, y)").out()).isEqualTo("f(b, a) /\\ x = b /\\ y = a\n");
        assertThat(Run.of("unify", file, "a", "b").out()).isEqualTo("bottom\n");
        assertThat(Run.of("generalize", file, "f(a, a)", "f(b, b)").out())
                .isEqualTo("exists z: S . f(z, z) /\\ (z = a \\/ z = b)\n");
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "  is  ", textBlock = """
      fof(a, axiom, ! [X] : p(X)). fof(c, conjecture, p(a)).  is  Theorem
      fof(c, conjecture, p(a) => p(b)).  is  CounterSatisfiable
      cnf(a, axiom, p(X)). cnf(b, axiom, ~ p(a)).  is  Unsatisfiable
      cnf(a, axiom, p(a) | q).  is  Satisfiable
      tff(c, conjecture, $quotient_f(7, -2) = -4 & $remainder_f(7, -2) = -1).  is  Theorem
      thf(c, conjecture, $true).  is  Inappropriate
      fof(c, conjecture  is  InputError
      """)
    void solveGivesAnSzsStatus(String problem, String status) {
        assertThat(Run.of("solve", Run.write(folder, "x.p", problem)).out())
                .isEqualTo("% SZS status " + status + " for x\n");
    }

    @Test
    void solveAnswersEachCheck() {
        Path file = Run.write(
                folder, "x.smt2", "(declare-const n Int) (assert (> n 0)) (check-sat) (assert (< n 1)) (check-sat)");
        assertThat(Run.of("solve", file).out()).isEqualTo("sat\nunsat\n");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"`it's`(a /\\ b) -> `it's`(a)", "n / 0 = bottom", "n - (n + 1) = bottom", "n >= 0 or false"})
    void aValidClaimIsATheoremInTptp(String claim) {
        Path file =
                theory("import Nat\nsort S\nsymbol a, b : S\nsymbol `it's` : S -> S\nvar n : Nat\nclaim c: " + claim);
        assertThat(Run.of("translate", file, "--to", "tptp", "-o", folder.resolve("t.p"))
                        .code())
                .isZero();
        assertThat(Run.of("solve", folder.resolve("t.p")).out()).contains("status Theorem");
    }

    @Test
    void anInvalidClaimStaysInvalidInTptp() {
        Run.of(
                "translate",
                theory("sort S\nsymbol a : S\nclaim c: a -> floor(a)"),
                "--to",
                "tptp",
                "-o",
                folder.resolve("t.p"));
        assertThat(Run.of("solve", folder.resolve("t.p")).out()).contains("status CounterSatisfiable");
    }

    @Test
    void translateSaysWhatItLeavesOut() {
        Path file = theory("data D = z | s(D)\nclaim fix: mu X . z \\/ s(X)\nclaim differ: z != s(z)");
        Run run = Run.of("translate", file, "--to", "smtlib");
        assertThat(run.out()).contains("; T.differ").containsOnlyOnce("(check-sat)");
        assertThat(run.err()).contains("no induction", "t.mlt:3:7: warning: this is left out");
        assertThat(Run.of("translate", file, "--to", "kore").out()).contains("claim");
        assertThat(Run.of("translate", file, "--to", "latex").out()).contains("\\mu X");
    }

    @Test
    void kDefinitionsAreRunAndModelChecked() {
        Path definition = Run.write(
                folder, "flip.k", "module FLIP\nsyntax Side ::= \"up\" | \"down\"\nrule up => down\nendmodule");
        Path program = Run.write(folder, "start.flip", "up");
        assertThat(Run.of("run", definition, program).out()).contains("down");
        assertThat(Run.of("model-check", definition, program, "--ltl", "eventually {<k> down </k>}")
                        .code())
                .isZero();
        assertThat(Run.of("model-check", definition, program, "--ltl", "always {<k> up </k>}")
                        .code())
                .isEqualTo(1);
        assertThat(Run.of("translate", definition, "--to", "kore").out()).contains("module FLIP");
    }

    @Test
    void helpAndVersionSucceed() {
        assertThat(Run.of("--help").out()).contains("prove", "generalize");
        assertThat(Run.of("help", "eval").out()).contains("--model");
        assertThat(Run.of("--version").out()).startsWith("matchlock ");
        assertThat(Run.of().code()).isEqualTo(2);
    }
}
