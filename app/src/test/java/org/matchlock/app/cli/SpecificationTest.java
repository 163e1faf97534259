package org.matchlock.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SpecificationTest {
    @TempDir
    Path folder;

    private Path definition;
    private Path specification;

    @BeforeEach
    void writeFiles() {
        definition = Run.write(folder, "down.k", """
        module DOWN
          imports INT
          syntax Pgm ::= down(Int) | start(Int) | "done"
          configuration <k> $PGM:Pgm </k>
          rule start(N) => down(N +Int 1)
          rule down(N) => down(N -Int 1) requires N >Int 0
          rule down(0) => done
        endmodule
        """);
        specification = Run.write(folder, "spec.k", """
        requires "down.k"
        module SPEC
          imports DOWN
          claim [main]: <k> start(N) => done </k> requires N >=Int 0
          claim [loop]: <k> down(N) => done </k> requires N >=Int 0
          claim [wrong]: <k> start(-2) => done </k>
        endmodule
        """);
    }

    @Test
    void kClaimsGetTheSameReports() {
        Run run = Run.of("prove", specification, "--definition", definition, "--json");
        assertThat(run.out())
                .containsSubsequence(
                        "SPEC.main",
                        "\"proved\"",
                        "SPEC.loop",
                        "\"proved\"",
                        "SPEC.wrong",
                        "\"refuted\"",
                        "\"explanation\"");
        assertThat(run.code()).isEqualTo(1);
    }

    @Test
    void aShardProvesTheClaimsThatItLeansOn() {
        Run run = Run.of(
                "prove", specification, "-d", definition, "--exclude", "wrong", "--shard", "1/2", "--depth", "12");
        assertThat(run.out()).contains("proved   SPEC.main", "uses SPEC.loop").endsWith("1 claim: 1 proved\n");
    }

    @Test
    void aCertificateIsCheckedAgainstTheSpecification() {
        Path certificate = folder.resolve("spec.cert");
        Run.of("prove", specification, "-d", definition, "--exclude", "wrong", "--certificate", certificate);
        Run run = Run.of("check", certificate, "--source", specification, "-d", definition, "--exclude", "wrong");
        assertThat(run.out()).contains("checked  SPEC.main", "checked  SPEC.loop");
        assertThat(run.code()).isZero();
    }
}
