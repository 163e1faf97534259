package org.matchlock.app.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.matchlock.app.subject.Invocation.COUNTER;
import static org.matchlock.app.subject.Invocation.COUNTER_SPEC;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.matchlock.app.subject.Invocation;

class ProgramTestsTest {
    @TempDir
    Path folder;

    private Invocation generate(String program, Object... options) {
        List<Object> arguments = new ArrayList<>(List.of("tests", COUNTER, Invocation.file(folder, "p.txt", program)));
        arguments.addAll(List.of(options));
        return Invocation.reading("", arguments);
    }

    @Test
    void eachFeasiblePathGetsOneInput() {
        String out = generate("unless 4711 say \"a\"; unless 4711 say \"b\"", "--input", "START")
                .out();
        assertThat(out)
                .contains(
                        "test 1: START = 4711\n",
                        "<said> \"\" </said>",
                        "<said> \"b\" </said>",
                        "2 tests, for all the feasible paths")
                .contains("rules covered: 5 of 13", "counter.k:26: rule [heads]")
                .doesNotContain("[say]");
    }

    @Test
    void writtenProgramsGiveTheWrittenResults() throws IOException {
        Path output = folder.resolve("tests");
        Invocation run = generate("add 99; unless -12 add 99", "-cSTART=0", "--input", "X=99", "-o", output);
        assertThat(run.code()).as(run.err()).isZero();
        assertThat(output.resolve("test-1.txt")).hasContent("add -12; unless -12 add -12");
        for (String name : List.of("test-1.txt", "test-2.txt")) {
            assertThat(Invocation.of("run", COUNTER, output.resolve(name), "-cSTART=0")
                            .out())
                    .isEqualTo(Files.readString(output.resolve(name + ".out")));
        }
        assertThat(generate("coin", "-cSTART=0", "-o", output).err()).contains("has tests already");
    }

    @Test
    void aClaimsInstancesAreWrittenAsWholeStates() throws IOException {
        Path output = folder.resolve("tests");
        String out = Invocation.of(
                        "tests", COUNTER, "--spec", COUNTER_SPEC, "--claim", "drains", "--branches", 2, "-o", output)
                .out();
        assertThat(out)
                .contains("test 1: N = 0", "test 2: N = 1", "path starts: ", "3 tests; 1 stands for longer paths");
        assertThat(Invocation.of("run", COUNTER, output.resolve("test-2.kore")).out())
                .isEqualTo(Files.readString(output.resolve("test-2.kore.out")));
    }

    @Test
    void assumptionsNarrowTheInputs() {
        assertThat(generate(
                                "down",
                                "--input",
                                "START",
                                "--assume",
                                "START >Int 40",
                                "--assume",
                                "START <Int 43",
                                "--branches",
                                1)
                        .out())
                .contains("START = 41", "START = 42", "2 tests, for all");
        assertThat(generate("down", "--input", "START", "--assume", "START >Int START")
                        .code())
                .isEqualTo(1);
    }

    @Test
    void errorsChoicesAndEndlessRunsAreSaidToBeSo() {
        assertThat(generate("over 5", "-cSTART=8", "--input", "D=5").out())
                .contains("test 1: D = 0", "fails after 1 step: ", "2 tests");
        assertThat(generate("coin", "-cSTART=0").out()).contains("may end after 3 steps", "<n> 1 </n>", "<n> 2 </n>");
        assertThat(generate("spin", "-cSTART=0", "--depth", 5).out()).contains("has not ended after");
        assertThat(generate("down", "--input", "START", "--max-tests", 2).out())
                .contains("2 tests; --max-tests ended the search");
    }

    @Test
    void ordersOfEvaluationAndAnywhereRulesMakeNoPaths() {
        Path definition = Invocation.file(folder, "sums.k", """
                module SUMS
                  imports INT
                  syntax Exp ::= Int | plus(Exp, Exp) [strict] | sign(Exp) [strict] | twice(Exp) [strict] | pair(Exp)
                  syntax KResult ::= Int
                  configuration <k> $PGM:Exp </k>
                  rule twice(pair(E)) => plus(E, E) [anywhere]
                  rule plus(A:Int, B:Int) => A +Int B
                  rule sign(A:Int) => 1 requires A >Int 0
                  rule sign(A:Int) => 0 requires A <=Int 0
                endmodule
                """);
        Path program = Invocation.file(folder, "p", "plus(sign(7), plus(sign(1), sign(2)))");
        Path output = folder.resolve("tests");
        assertThat(Invocation.of("tests", definition, program, "--input", "N=7", "-o", output)
                        .out())
                .contains("<k> 2 </k>", "<k> 3 </k>", "2 tests, for all the feasible paths")
                .doesNotContain("#Not");
        assertThat(output.resolve("test-2.out")).exists();
    }

    @Test
    void jsonHasTheInputsResultsAndCoverage() {
        JsonObject json = JsonParser.parseString(
                        generate("unless 3 add 1", "--input", "START", "--json").out())
                .getAsJsonObject();
        JsonObject first = json.getAsJsonArray("tests").get(0).getAsJsonObject();
        assertThat(first.get("input").toString()).isEqualTo("{\"START\":\"3\"}");
        assertThat(first.get("result").getAsString()).contains("<n>\n    3\n");
        assertThat(json.get("complete").getAsBoolean()).isTrue();
        assertThat(json.getAsJsonObject("rules").getAsJsonArray("covered")).hasSize(5);
    }

    @Test
    void badInputsAreExplained() {
        assertThat(generate("add 1", "-cSTART=0", "--input", "X").err()).contains("the program has no token X");
        assertThat(generate("add 1", "-cSTART=0", "--input", "X:String=1").err())
                .contains("p.txt:1:5: an input of sort String cannot stand here");
        assertThat(generate("add 1", "--input", "START:Nat").err()).contains("no sort Nat");
        assertThat(generate("add 1", "--input", "START", "--assume", "M >Int 0").err())
                .contains("there is no input M");
        assertThat(generate("add 1", "--input", "START", "--assume", "START +Int 0")
                        .err())
                .contains("must be of sort Bool");
        assertThat(Invocation.of("tests", COUNTER, "--spec", COUNTER_SPEC).err())
                .contains("choose one claim with --claim");
    }
}
