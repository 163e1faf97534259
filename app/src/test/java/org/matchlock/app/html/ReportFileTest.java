package org.matchlock.app.html;

import static org.assertj.core.api.Assertions.assertThat;
import static org.matchlock.app.subject.Invocation.COUNTER;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.matchlock.app.subject.Invocation;

class ReportFileTest {
    @TempDir
    Path folder;

    @Test
    void aForgottenNameCostsNoFile() {
        Path first = Invocation.file(folder, "a.mlt", "theory A\nend");
        Invocation run = Invocation.of("prove", "--report", first, Invocation.file(folder, "b.mlt", "theory B\nend"));
        assertThat(run.code()).isEqualTo(2);
        assertThat(run.err()).contains("must end in .html");
        assertThat(first).hasContent("theory A\nend");
    }

    @Test
    void aProgramIsNotOverwritten() {
        Path program = Invocation.file(folder, "p.html", "coin");
        assertThat(Invocation.of("run", COUNTER, program, "-cSTART=0", "--search", "--report", program)
                        .err())
                .contains("this is an input");
        assertThat(program).hasContent("coin");
    }

    @Test
    void aPlainRunHasNoReport() {
        Invocation run = Invocation.of(
                "run", COUNTER, Invocation.file(folder, "p", "coin"), "--report", folder.resolve("r.html"));
        assertThat(run.err()).contains("needs --search");
    }
}
