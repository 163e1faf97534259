package org.matchlock.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The manual's commands are run by {@code ManualIT}; this proves its theory. */
class ManualTest {
    @TempDir
    Path folder;

    @Test
    void theFirstTheoryOfTheReferenceIsProved() throws IOException {
        String theory =
                Files.readString(Run.inProject("docs/theory-language.md")).split("```", -1)[1];
        assertThat(Run.of("prove", Run.write(folder, "t.mlt", theory)).out()).endsWith("1 claim: 1 proved\n");
    }
}
