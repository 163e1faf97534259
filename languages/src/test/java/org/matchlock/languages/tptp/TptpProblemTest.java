package org.matchlock.languages.tptp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.matchlock.languages.theory.Notation;
import org.matchlock.logic.Forall;
import org.matchlock.logic.Not;
import org.matchlock.logic.Pattern;
import org.matchlock.logic.Patterns;
import org.matchlock.logic.Symbol;
import org.matchlock.logic.theory.Axiom;
import org.matchlock.logic.theory.Claim;
import org.matchlock.syntax.source.AtomicFile;
import org.matchlock.syntax.source.InputException;
import org.matchlock.syntax.source.Source;

class TptpProblemTest {
    @TempDir
    Path folder;

    private static TptpProblem read(String text) {
        return TptpProblem.read(Source.of("f.p", text));
    }

    private static String conjecture(String text) {
        Claim claim = read(text).claim();
        return Notation.of(claim.theory()).display(claim.pattern());
    }

    @Test
    void readsEveryConnective() {
        assertThat(conjecture("fof(c, conjecture, ((p <= q) ~| ~ 'p') <~> (a != f(b) & $true), file('x', [y]))."))
                .isEqualTo("~(~((q -> p) \\/ ~p) <-> a != f(b) /\\ top)");
    }

    @Test
    void aQuantifierTakesOnlyAUnitFormula() {
        Pattern goal =
                read("fof(c, conjecture, ! [X] : p(X) => ~ X = a).").claim().pattern();
        assertThat(goal.children()).hasExactlyElementsOfTypes(Forall.class, Not.class);
    }

    @Test
    void clausesAreRefuted() {
        TptpProblem problem = read("cnf(1, axiom, p(X) | ~ q). % note\n/* note */ cnf(b, negated_conjecture, ~ p(a)).");
        assertThat(problem.claim().pattern()).isEqualTo(Patterns.BOTTOM);
        assertThat(problem.claim().theory().axioms()).hasSize(2);
        assertThat(problem.provedStatus()).isEqualTo("Unsatisfiable");
        assertThat(problem.refutedStatus()).isEqualTo("Satisfiable");
    }

    @Test
    void readsTypesAndArithmetic() {
        assertThat(conjecture("""
        tff(t, type, box: $tType).
        tff(w, type, (weight: (box * $int) > $real)).
        tff(c, conjecture, ! [B: box, N: $int] : $less(weight(B, $sum(N, -1)), 2.5E-1)).
        """)).isEqualTo("forall B: box, N: Int . weight(B, N + -1) < 1/4");
    }

    @Test
    void divisionByZeroHasSomeValue() {
        Claim claim =
                read("tff(c, conjecture, ? [X: $int] : X = $quotient_e(1, 0)).").claim();
        assertThat(Patterns.symbols(claim.pattern()))
                .singleElement()
                .matches(symbol -> symbol.kind() == Symbol.Kind.FUNCTION);
    }

    @Test
    void objectsDiffer() {
        assertThat(read("fof(c, conjecture, p(\"a\", \"b\", 1)).")
                        .claim()
                        .theory()
                        .axioms()
                        .getFirst()
                        .pattern()
                        .children())
                .hasSize(3);
    }

    @Test
    void anIncludeSelectsFormulasFromAFolderAbove() {
        AtomicFile.write(folder.resolve("Axioms/A.ax"), "fof(one, axiom, p). fof(two, axiom, (q)).");
        AtomicFile.write(folder.resolve("Problems/P.p"), "include('Axioms/A.ax', [two]).");
        AtomicFile.write(folder.resolve("loop.p"), "include('loop.p').");
        assertThat(TptpProblem.read(Source.read(folder.resolve("Problems/P.p")))
                        .claim()
                        .theory()
                        .axioms())
                .extracting(Axiom::name)
                .containsExactly("two");
        assertThatThrownBy(() -> TptpProblem.read(Source.read(folder.resolve("loop.p"))))
                .hasMessageContaining("cycle");
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "  says  ", quoteCharacter = '"', textBlock = """
      fof(a, axiom, p & q | r).  says  f.p:1:21: TPTP's connectives have no precedence
      fof(a, axiom, p)  says  end of the file; expected '.'
      tff(a, axiom, p(1)).  says  must have type $i, not $int
      tff(a, axiom, 1 = 1.0).  says  must have one type
      tff(a, axiom, ? [X: $rat] : X = X).  says  $rat is not supported
      thf(a, axiom, p).  says  thf is not supported
      include('none.ax').  says  cannot find 'none.ax'
      % nothing  says  no formulas
      """)
    void faultsAreExplained(String text, String message) {
        assertThatThrownBy(() -> read(text)).isInstanceOf(InputException.class).hasMessageContaining(message);
    }
}
