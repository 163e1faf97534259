package org.matchlock.app.debug;

import static org.assertj.core.api.Assertions.assertThat;
import static org.matchlock.app.subject.Invocation.COUNTER;
import static org.matchlock.app.subject.Invocation.COUNTER_SPEC;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.matchlock.app.subject.Invocation;

class DebugTest {
    @TempDir
    Path folder;

    private Invocation debug(String program, String commands, String... options) {
        List<Object> arguments = new ArrayList<>(List.of("debug", COUNTER, Invocation.file(folder, "p.txt", program)));
        arguments.addAll(options.length == 0 ? List.of("-cSTART=0") : List.of(options));
        return Invocation.reading(commands.replace("; ", "\n"), arguments);
    }

    @Test
    void stepsForwardsAndBack() {
        assertThat(debug("add 2; add 3", "step 4; back 2; print n; goto 9").out())
                .endsWith("""
                (0) step 4
                step 4: add (counter.k:21)
                  <k> .Commands </k>
                  <n> 5 </n>
                (4) back 2
                step 2: add (counter.k:21)
                  <k> add 3 ; .Commands </k>
                  <n> 2 </n>
                (2) print n
                <n> 2 </n>
                (2) goto 9
                step 5: done (counter.k:20)
                  <k> .K </k>
                the run ends here
                """);
    }

    @Test
    void breaksOnALabelOrOnAnyLineOfARuleInBothDirections() {
        for (String rule : List.of("add", "COUNTER.add", "22", "counter.k:21")) {
            String out = debug("add 2; say \"x\"; add 3", "break " + rule + "; c; c; reverse; delete 1; c")
                    .out();
            assertThat(out)
                    .contains(
                            "breakpoint 1 on add (counter.k:21)",
                            "(2) c\nbreakpoint 1\nstep 6",
                            "(6) reverse\nbreakpoint 1\nstep 2",
                            "(2) c\nstep 7");
        }
    }

    @Test
    void stopsAtABranchAndRemembersThePick() {
        String out =
                debug("coin", "c; pick 2; back 2; c; p n; goto 1; pick 1; p n").out();
        assertThat(out)
                .contains("2 branches; choose with pick N:\n  1. heads", "(3) p n\n<n> 2 </n>")
                .endsWith("(2) p n\n<n> 1 </n>\n");
    }

    @Test
    void aSymbolicRunHasConditionsAndInstances() {
        String out = debug(
                        "add 3; unless 10 say \"no\"",
                        "c; pick 1; where; input; back; pick 2; where",
                        "--input",
                        "START")
                .out();
        assertThat(out)
                .contains("<n> START:Int </n>", "1. skip (counter.k:31) if START = 7", "(4) input\nSTART = 7\n")
                .endsWith("where\nSTART:Int =/=Int 7\n");
    }

    @Test
    void readsAScriptAsWindowsSavesIt() {
        List<Object> arguments = List.of("debug", COUNTER, Invocation.file(folder, "p.txt", "add 2"), "-cSTART=0");
        byte[] script = "\uFEFFcontinue\r\nprint n\r\n".getBytes(StandardCharsets.UTF_16LE);
        assertThat(Invocation.reading(script, arguments).out()).endsWith("<n> 2 </n>\n");
    }

    @Test
    void startsFromAClaim() {
        Invocation run = Invocation.reading(
                "where\nstep", List.of("debug", COUNTER, "--spec", COUNTER_SPEC, "--claim", "drains"));
        assertThat(run.out()).contains("N:Int >=Int 0", "1. down", "2. bottom");
    }

    @Test
    void explainsWhereARunCannotGoOn() {
        assertThat(debug("down", "c; why", "-cSTART=-1").out())
                .contains("the run ends here", "its condition -1 >Int 0 is false");
        assertThat(debug("add 1; over 0", "c; back").out())
                .contains("step 3: next", "the next step fails: ", "(3) back\nstep 2");
    }

    @Test
    void aMistakeInAScriptIsLocated() {
        Map.of(
                        "brek add",
                        "did you mean 'break'",
                        "break addd",
                        "did you mean 'add'",
                        "break flip",
                        "is an equation",
                        "break 3",
                        "no rule at 3",
                        "print m",
                        "the cells are k, n, said, memory",
                        "pick 4",
                        "from 1 to 1",
                        "step -1",
                        "whole number",
                        "pick",
                        "usage: pick N",
                        "delete 9",
                        "no breakpoint 9")
                .forEach((command, message) -> {
                    Invocation run = debug("add 1", "step; " + command);
                    assertThat(run.err()).startsWith("<stdin>:2:1: ").contains(message);
                    assertThat(run.code()).isEqualTo(2);
                });
    }
}
