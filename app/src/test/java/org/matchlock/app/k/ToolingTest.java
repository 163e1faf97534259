package org.matchlock.app.k;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Generated parsers, colours, and files with odd names or contents. */
class ToolingTest {
    private static final String AMBIGUOUS = """
    syntax E ::= Int | E "-" E [symbol(minus)] | "if" E "then" E [symbol(one)] | "if" E "then" E "else" E [symbol(two)]
    configuration <k> $PGM:E </k>
    """;

    @TempDir
    Path folder;

    @Test
    void aParserGeneratedAsLr1ShiftsButKastStillReportsTheAmbiguity() {
        Workbench bench = new Workbench(folder).define(AMBIGUOUS, "--gen-bison-parser");
        assertThat(bench.value("1 - 2 - 3")).isEqualTo("1 - ( 2 - 3 )");
        assertThat(bench.state("if 1 then if 2 then 3 else 4", "-o", "kast"))
                .contains("one(#token(\"1\",\"Int\"),two(");
        assertThat(bench.kast("1 - 2 - 3").err()).contains("ambiguous");
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void aGeneratedParserPrintsKore() throws IOException {
        Workbench bench = new Workbench(folder).define(AMBIGUOUS, "--gen-glr-bison-parser");
        assertThat(Files.isExecutable(folder.resolve("t-kompiled/parser_PGM"))).isTrue();
        String parser = bench.path("it's a parser");
        assertThat(bench.call(new Kast(), List.of("-d", bench.path("t-kompiled"), "--gen-parser", parser))
                        .code())
                .isZero();
        Process process = new ProcessBuilder(parser, bench.file("program", "1 - 2")).start();
        assertThat(process.inputReader(StandardCharsets.UTF_8).readLine())
                .isEqualTo(
                        "Lblminus{}(inj{SortInt{}, SortE{}}(\\dv{SortInt{}}(\"1\")), inj{SortInt{}, SortE{}}(\\dv{SortInt{}}(\"2\")))");
    }

    @Test
    void terminalsTakeTheirColoursInOrder() {
        Workbench bench = new Workbench(folder).define("""
    syntax E ::= Int | "<" E ">" [colors(red, LightBlue)] | "!" E [color(green), format(%c~%r%2)] | "?" E [color(nameless)]
    """);
        assertThat(bench.kast("< ! 1 >", "-o", "pretty", "--color", "on").flat())
                .isEqualTo("\u001b[31m<\u001b[0m \u001b[32m~\u001b[0m1 \u001b[34m>\u001b[0m");
        assertThat(bench.kast("? 1", "-o", "pretty", "--color", "on").flat()).startsWith("?");
        assertThat(bench.kast("< ! 1 >", "-o", "pretty").flat()).isEqualTo("< ~1 >");
    }

    @Test
    void aFreshValueCanBeAskedForByTheNameOfItsSort() {
        Workbench bench = new Workbench(folder)
                .define(
                        "imports K-REFLECTION syntax KItem ::= \"go\" | \"then\"\nrule go => then ~> #fresh(\"Id\") rule then => #fresh(\"Int\")");
        assertThat(bench.value("go")).isEqualTo("1 ~> _0");
    }

    @Test
    void aLongProgramKeepsItsOrderItsMacrosAndItsOverloads() {
        Workbench bench = new Workbench(folder).define("""
    syntax Item ::= Int | "two" [macro]
    syntax Items ::= List{Item, ","} [overload(items)] | Ints
    syntax Ints ::= List{Int, ","} [overload(items)]
    syntax KItem ::= numbers(Ints)
    configuration <k> $PGM:Items </k>
    rule two => 2
    rule Is:Ints => numbers(Is)
    """);
        assertThat(bench.value("1, two, ".repeat(400) + "3"))
                .isEqualTo("numbers ( " + "1 , 2 , ".repeat(400) + "3 , .Ints )");
    }

    @Test
    void aModuleWithAConfigurationSeesMapsAndMayNameItsOwnResultTest() {
        Workbench bench = new Workbench(folder);
        assertThat(bench.kompile("t.k", """
    module T imports INT imports BOOL
      syntax E ::= Int | "zero" | keep(E) [strict]
      syntax Bool ::= isKResult(K) [function, symbol]
      configuration <k> $PGM:E </k> <kept> .Map </kept>
      rule isKResult(_:Int) => true
      rule isKResult(_) => false [owise]
      rule zero => 0
      rule <k> keep(N:Int) => .K </k> <kept> M => M[N <- 1] </kept>
    endmodule
    """).err()).isEmpty();
        assertThat(bench.state("keep(zero)")).contains("<kept> 0 |-> 1 </kept>");
    }

    @Test
    void aRewriteOrASequenceIsReadAtTheTopIfItCanBe() {
        Workbench bench = new Workbench(folder).define("""
    syntax S ::= Int | "when" S | "when" S "else" S
    syntax KItem ::= "go" | "do" K | "do" K "end"
    rule when S => when S else 0
    rule go => do 1 ~> do 2 end
    """);
        assertThat(bench.value("when 1")).isEqualTo("when 1 else 0");
        assertThat(bench.state("go", "-o", "kast")).contains("(#token(\"1\",\"Int\"))~>`do_end");
    }

    @Test
    void aRequiredFileMayBeNamedFromTheWorkingFolder() {
        Workbench bench = new Workbench(folder);
        Path part = Path.of("")
                .toAbsolutePath()
                .relativize(Path.of(bench.file("part.k", "module PART imports INT rule 1 => 2 endmodule")));
        String text = "requires \"" + part.toString().replace('\\', '/') + "\" module T imports PART endmodule";
        assertThat(bench.kompile("a/b/c/d/e/f/g/h/i/j/k/l/t.k", text).err()).isEmpty();
        assertThat(bench.value("1")).isEqualTo("2");
    }

    @Test
    void anExtensionMayBeInCapitals() {
        Workbench bench = new Workbench(folder).define("rule 1 => 2");
        String state = bench.file(
                "STATE.KORE", bench.krun("1", "--depth", "0", "-o", "kore").out());
        assertThat(bench.call(new RunCommand(), List.of(bench.path("t-kompiled"), state))
                        .flat())
                .isEqualTo("<k> 2 ~> .K </k>");
    }

    @Test
    void aFileThatIsNoDefinitionIsCalledWhatItIs() {
        Workbench bench = new Workbench(folder);
        assertThat(bench.kompile("t.k", " \n").err()).contains("t.k: the file is empty");
        assertThat(bench.kompile("t.c", "int main() {}").err()).contains("t.c:1:1:", "the extension is not .k");
        assertThat(bench.kompile("t.k", "module T \u001b[0m endmodule").err()).contains("t.k:1:10:", "U+001B");
    }
}
