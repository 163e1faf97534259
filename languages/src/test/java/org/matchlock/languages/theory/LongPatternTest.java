package org.matchlock.languages.theory;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.matchlock.logic.Pattern;
import org.matchlock.logic.Patterns;
import org.matchlock.logic.Stacks;
import org.matchlock.syntax.source.InputException;

/** Long patterns take another way through the parser. */
class LongPatternTest {
    private static final String[] OPERANDS = {
        "P",
        "P",
        "P",
        "n",
        "2",
        "q",
        "emp",
        "...",
        "list(n)",
        "list(2 * n)",
        "(n |-> 2 * n)",
        "n |-> 1",
        "n |-> [n, 2]",
        "(P * P)",
        "(n * n)",
        "exists k: Nat . list(k)",
        "exists P: Nat . n |-> P",
        "mu X . X",
        "~P",
        "box P",
        "f(n) |-> n"
    };
    private static final String[] OPERATORS = {"+", "/\\", "\\/", "->", "=", "-*", "|->", "", "&"};

    private static Notation notation(String attributes) {
        return TheoryFile.parse("""
                theory T
                  import Nat, Heap
                  symbol P, q : Heap
                  symbol q : Nat
                  symbol list : Nat -> Heap
                  symbol box_ : Heap -> Heap [prec 26]
                  symbol _&_ : Heap, Heap -> Heap [prec 22, right]
                  function f : Nat -> Nat
                  function <k>_</k> : Nat -> Heap
                  function __ : Heap, Heap -> Heap [%s]
                  var n : Nat
                end
                """.formatted(attributes)).blocks().getFirst().notation();
    }

    @ParameterizedTest
    @ValueSource(strings = {"assoc", "assoc, prec 10", "left, prec 90"})
    void paddingATextChangesNoReading(String attributes) {
        Notation notation = notation(attributes);
        Random random = new Random(7);
        int read = 0;
        for (int round = 0; round < 120; round++) {
            StringBuilder text = new StringBuilder("P");
            for (int i = 0; i < 10; i++) {
                text.append(' ').append(random.nextInt(7) > 0 ? "*" : OPERATORS[random.nextInt(OPERATORS.length)]);
                text.append(' ').append(random.nextBoolean() ? "P" : OPERANDS[random.nextInt(OPERANDS.length)]);
            }
            Optional<Pattern> plain = reading(notation, text.toString());
            assertThat(reading(notation, text + " ".repeat(600)))
                    .as(text.toString())
                    .isEqualTo(plain);
            read += plain.isPresent() ? 1 : 0;
        }
        assertThat(read).isBetween(15, 110);
    }

    /** Quadratic work would pass the parser's limit on steps. */
    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "''; P *; P; 3002",
                "''; list(2 * n) *; P; 12002",
                "''; (n |-> 2 * n) *; P; 15002",
                "''; P /\\ exists k: Nat .; P; 9001",
                "''; <k> n + 1 </k>; P; 12002",
                "P <k>; n +; n </k>; 6004"
            })
    void aChainOfThousandsIsRead(String start, String link, String end, int size) {
        String text = start + (" " + link).repeat(3000) + " " + end;
        assertThat(Stacks.call(() -> Patterns.size(notation("assoc").sentence(text))))
                .isEqualTo(size);
    }

    @Test
    void anErrorQuotesWhatWasWritten() {
        assertThatThrownBy(() -> notation("assoc").sentence("list(n) * ".repeat(100) + "* P"))
                .hasMessageStartingWith("pattern:1:1001: unexpected '*'; expected a pattern");
    }

    private static Optional<Pattern> reading(Notation notation, String text) {
        try {
            return Optional.of(notation.sentence(text));
        } catch (InputException e) {
            return Optional.empty();
        }
    }
}
