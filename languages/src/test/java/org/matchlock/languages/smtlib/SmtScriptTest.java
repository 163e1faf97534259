package org.matchlock.languages.smtlib;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.matchlock.logic.Stacks;
import org.matchlock.syntax.source.InputException;
import org.matchlock.syntax.source.Source;

class SmtScriptTest {
    private static final String PREAMBLE = "(declare-sort L 0) (declare-heap (L L)) (declare-const x L)\n";

    private static SmtScript read(String text) {
        return SmtScript.read(Source.of("test.smt2", text));
    }

    @Test
    void readsDefinitionsAndOneClaimForEachCheck() {
        SmtScript script = read(PREAMBLE + """
                (set-info :source |two ; (lines
                here|) (set-info :note "a ""quoted"" (word") ; a comment (
                (define-funs-rec ((even ((a L)) Bool) (odd ((a L)) Bool))
                  ((or (_ emp L L) (exists ((b L)) (sep (pto a b) (odd b)))) (exists ((b L)) (sep (pto a b) (even b)))))
                (check-sat)
                (assert (odd |x|))
                (check-sat) (exit) (nonsense)
                """);
        assertThat(script.theory().inductives())
                .extracting(definition -> definition.symbol().name())
                .containsExactly("even", "odd");
        assertThat(script.checks()).extracting(check -> check.location().line()).containsExactly(6, 8);
        assertThat(script.checks().getLast().pattern()).hasToString("(odd(x) -> bottom)");
    }

    @Test
    void aSelectorBringsItsAxiomOnlyWhenUsed() {
        String declarations = "(declare-datatype P ((pair (left Int) (right Int)))) (declare-const p P) ";
        assertThat(read(declarations + "(check-sat)").theory().axioms()).isEmpty();
        assertThat(read(declarations + "(assert (= (left p) 1)) (check-sat)")
                        .theory()
                        .axioms())
                .hasSize(1);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            (assert (pto x x)                                     | 2:1: this `(` is never closed
            (check-sat))                                          | 2:12: this `)` closes nothing
            (assert (pto x y))                                    | 2:16: `y` is not declared
            (assert (pto x 1))                                    | 2:16: expected sort L, but this has sort Int
            (assert (pto 1 x))                                    | 2:14: Int is not a location sort
            (assert x)                                            | 2:9: expected a formula
            (assert (= x nil))                                    | 2:14: `nil` needs its sort
            (assert (< 1.5 2))                                    | 2:12: only integer literals
            (assert (= (div 1 0) 0))                              | 2:19: only a numeral other than 0
            (assert (not))                                        | 2:9: expected `(not formula)`
            (assert ())                                           | 2:9: expected a term or a formula
            (declare-const x Int)                                 | 2:16: `x` is already declared
            (declare-const y Real)                                | 2:18: unknown sort `Real`
            (declare-heap (L L))                                  | 2:1: the heap is already declared
            (declare-datatype S ((cons (tail S))))                | 2:19: the data type `S` has no finite value
            (define-fun-rec p ((a L)) Bool (not (p a)))           | 2:32: a recursive call is negated
            (define-fun-rec p ((a L)) Bool (wand (p a) false))    | 2:32: a recursive call is negated
            (define-fun-rec f ((a Int)) Int (f a))                | 2:29: a recursive definition is supported only for a predicate
            (pop)                                                 | 2:1: this `pop` has no `push`
            (simplify x)                                          | 2:2: the command `simplify` is not supported
            (assert true)                                         | 2:14: the file has no `(check-sat)`
            """)
    void aFaultIsLocatedAndNamed(String text, String message) {
        assertThatThrownBy(() -> read(PREAMBLE + text))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("test.smt2:" + message);
    }

    @Test
    void textBeyondTheLimitsIsRefused() {
        String doubling = "(assert (let ((p (pto x x))) " + "(let ((p (or p p))) ".repeat(40) + "p" + ")".repeat(42);
        assertThatThrownBy(() -> read(PREAMBLE + doubling)).hasMessageContaining("larger than the limit");
        assertThatThrownBy(() -> read("(assert (= 0 " + "9".repeat(100_001) + "))"))
                .hasMessageContaining("longer than the limit");
        assertThatThrownBy(() -> Stacks.call(() -> read("(".repeat(50_001))))
                .hasMessageContaining("1:50001: the expression nests deeper");
    }
}
