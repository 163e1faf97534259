package org.matchlock.app.k;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CommandsTest {
    private static final String BRANCHING = """
      syntax S ::= at(Int) [symbol(at)]
      configuration <k> $PGM:S </k>
      rule at(I => I *Int 2) requires I <Int 4
      rule at(I => I *Int 2 +Int 1) requires I <Int 2
      """;

    @TempDir
    Path folder;

    private Workbench k;

    @org.junit.jupiter.api.BeforeEach
    void compile() {
        k = new Workbench(folder).define(BRANCHING, "-O2", "--enable-search", "-ccopt", "-g");
    }

    private String found(String... flags) {
        List<String> all = new ArrayList<>(List.of("--pattern", "<k> at(I) </k>"));
        all.addAll(List.of(flags));
        return k.state("at(1)", all.toArray(new String[0]))
                .replaceAll("\\D+", " ")
                .strip();
    }

    @Test
    void eachKindOfSearchFindsItsStates() {
        assertThat(found("--search")).isEqualTo("4 6");
        assertThat(found("--search-all")).isEqualTo("1 2 3 4 6");
        assertThat(found("--search-one-step")).isEqualTo("2 3");
        assertThat(found("--search-one-or-more-steps")).isEqualTo("2 3 4 6");
        assertThat(found("--search-all", "--bound", "1")).isEqualTo("1");
        assertThat(found("--depth", "1")).isEqualTo("2");
    }

    @Test
    void aSearchCanShowThePathToEachSolution() {
        assertThat(k.krun("at(1)", "--search", "--pattern", "at(6)", "--show-path")
                        .err())
                .containsSubsequence("t.k:4", "at ( 3 )", "t.k:3", "at ( 6 )");
    }

    @Test
    void aPatternCanHaveACondition() {
        assertThat(k.state("at(1)", "--search", "--pattern", "at(I) requires I >Int 5 andBool isInt(I)"))
                .isEqualTo("{ I:Int #Equals 6 }");
        assertThat(k.state("at(1)", "--pattern", "at(_)")).isEqualTo("#Top");
        assertThat(k.state("at(1)", "--pattern", "at(0)")).isEqualTo("#Bottom");
    }

    @Test
    void kastReadsBackEachFormatThatItWrites() {
        assertThat(k.kast("at(1)").flat()).isEqualTo("at(#token(\"1\",\"Int\"))");
        for (String format : List.of("kast", "json", "kore", "program")) {
            String written = k.kast("at(1)", "-o", format).out();
            assertThat(k.kast(written, "-i", format, "-o", "pretty").flat())
                    .as(written)
                    .isEqualTo("at ( 1 )");
        }
        assertThat(k.kast("{", "-i", "json").err()).contains("invalid JSON");
    }

    @Test
    void aStateInKoreCanBeResumed() {
        String paused = k.krun("at(1)", "--depth", "1", "--output", "kore").out();
        assertThat(k.value(paused, "--term", "--parser", "cat")).isEqualTo("at ( 4 )");
    }

    @Test
    void aCompiledDefinitionDoesNotDependOnItsSource() throws IOException {
        Files.delete(folder.resolve("t.k"));
        assertThat(k.value("at(1)")).isEqualTo("at ( 4 )");
    }

    @Test
    void aDamagedFolderAsksToBeCompiledAgain() throws IOException {
        Path stored = folder.resolve("t-kompiled/definition.matchlock");
        byte[] bytes = Files.readAllBytes(stored);
        bytes[bytes.length / 2] ^= 1;
        Files.write(stored, bytes);
        assertThat(k.krun("at(1)").err()).contains("run kompile again");
    }

    @Test
    void badFlagsAreExplained() {
        assertThat(k.krun("at(1)", "--deep").err()).contains("unknown option --deep");
        assertThat(k.krun("at(1)", "--depth", "-1").err()).contains("whole number");
        assertThat(k.krun("at(1)", "--output", "binary").err()).contains("not supported");
        assertThat(k.krun("at(1)", "--help").out()).contains("--why-stuck");
    }

    @Test
    void warningsCanBeErrors() {
        String file = k.file("w.k", "module W imports INT rule X:Int => .K endmodule");
        List<String> arguments = List.of(file, "-o", k.path("w-kompiled"), "--syntax-module", "W", "-w2e");
        assertThat(k.call(new Kompile(), arguments).code()).isEqualTo(113);
        assertThat(k.call(new Kompile(), arguments, "-Wno", "unused-var").code())
                .isZero();
    }
}
