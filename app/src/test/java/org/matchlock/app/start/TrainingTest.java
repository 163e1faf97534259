package org.matchlock.app.start;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TrainingTest {
    /** A command that no longer works would only make start-up slower, which no other test would notice. */
    @Test
    void everyTrainingCommandReadsItsInput(@TempDir Path scratch) throws IOException {
        for (List<String> command : Training.commands("../examples", scratch.toString())) {
            ByteArrayOutputStream output = new ByteArrayOutputStream();
            int code = Training.run(command, new PrintStream(output, true, StandardCharsets.UTF_8));
            assertThat(code)
                    .as("%s: %s", command, output.toString(StandardCharsets.UTF_8))
                    .isIn(0, 1);
        }
    }
}
