package org.matchlock.app.k;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RunCommandTest {
    @TempDir
    Path folder;

    @Test
    void aDefinitionRunsFromSourceAndFromItsKore() {
        Workbench k = new Workbench(folder);
        String definition = k.file("sum.MD", """
        ```k
        module SUM imports INT
          configuration <k> $PGM:Int </k> <total> 0 </total>
          rule <k> N => N -Int 1 </k> <total> S => S +Int N </total> requires N >Int 0
        endmodule
        ```
        """);
        List<String> source = List.of(definition, k.file("four", "4"), "-w", "none");
        assertThat(k.call(new RunCommand(), source).flat()).contains("<total> 10 </total>");

        k.call(new Kompile(), List.of(definition, "-o", k.path("out"), "--emit-kore"));
        String start = k.file(
                "start.kore",
                k.call(new RunCommand(), source, "--depth", "0", "--output", "kore")
                        .out());
        Workbench.Result result =
                k.call(new RunCommand(), List.of(k.path("out/definition.kore"), start, "--output", "kore"));
        assertThat(result.out()).as(result.err()).contains("\\dv{SortInt{}}(\"10\")");
    }

    @Test
    void inputThatCannotBeReadExitsWithTwo() {
        Workbench k = new Workbench(folder);
        Workbench.Result result = k.call(new RunCommand(), List.of(k.path("gone.k"), "program"));
        assertThat(result.code()).isEqualTo(2);
        assertThat(result.err()).contains("gone.k");
    }
}
