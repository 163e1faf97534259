package org.matchlock.app.kore;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.matchlock.machine.Options;
import org.matchlock.syntax.source.InputException;

class KoreRunTest {
    private static final String HALVING = """
            [] module HALVING
              hooked-sort SortInt{} [hook{}("INT.Int")]
              sort SortState{} []
              symbol Lblpair{}(SortInt{}, SortInt{}) : SortState{} [constructor{}()]
              symbol Lbldone{}(SortInt{}) : SortState{} [constructor{}()]
              hooked-symbol Lbldiv{}(SortInt{}, SortInt{}) : SortInt{} [function{}(), hook{}("INT.tdiv")]
              symbol LblgetExitCode{}(SortState{}) : SortInt{} [function{}()]
              axiom{} \\rewrites{SortState{}}(
                Lblpair{}(A:SortInt{}, B:SortInt{}), Lbldone{}(Lbldiv{}(A:SortInt{}, B:SortInt{}))) []
              axiom{R} \\equals{SortInt{}, R}(LblgetExitCode{}(Lbldone{}(A:SortInt{})), A:SortInt{}) []
            endmodule []
            """;

    @TempDir
    Path folder;

    private final ByteArrayOutputStream out = new ByteArrayOutputStream();

    @Test
    void printsTheFinalStateAndGivesTheExitCode() throws IOException {
        assertThat(run("Lblpair{}(\\dv{SortInt{}}(\"7\"), \\dv{SortInt{}}(\"2\"))"))
                .isEqualTo(3);
        assertThat(out.toString(StandardCharsets.UTF_8).strip()).isEqualTo("Lbldone{}(\\dv{SortInt{}}(\"3\"))");
    }

    @Test
    void anUndefinedStepNamesItsRule() {
        assertThatThrownBy(() -> run("Lblpair{}(\\dv{SortInt{}}(\"7\"), \\dv{SortInt{}}(\"0\"))"))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("halving.kore:8:3:");
    }

    @Test
    void refusesASymbolicTerm() {
        assertThatThrownBy(() -> run("Lbldone{}(X:SortInt{})")).hasMessageContaining("without variables");
    }

    private int run(String term) throws IOException {
        Path definition = Files.writeString(folder.resolve("halving.kore"), HALVING);
        Path input = Files.writeString(folder.resolve("term.kore"), term);
        return KoreRun.run(
                definition, input, -1, Options.defaults(), new PrintStream(out, true, StandardCharsets.UTF_8));
    }
}
