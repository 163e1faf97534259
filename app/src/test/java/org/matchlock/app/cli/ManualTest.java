package org.matchlock.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs the examples of the manual, so that it stays true. */
class ManualTest {
    private static final Pattern SESSION =
            Pattern.compile("^\\$ bin/matchlock (.*)\\n((?:[^$`].*\\n)*)", Pattern.MULTILINE);
    private static final Pattern WORD = Pattern.compile("\"[^\"]*\"|\\S+");

    @TempDir
    Path folder;

    @Test
    void eachCommandPrintsWhatIsShown() throws IOException {
        List<MatchResult> sessions = SESSION.matcher(Files.readString(Run.inProject("docs/command-line.md")))
                .results()
                .toList();
        assertThat(sessions).isNotEmpty();
        for (MatchResult session : sessions) {
            Run run = Run.of(WORD.matcher(session.group(1))
                    .results()
                    .map(word -> argument(word.group()))
                    .toArray());
            // The solver chooses the failing values.
            String shown = session.group(2).replaceAll("(?s)( +\\.\\.\\.|it fails for).*", "");
            assertThat(run.out().replace("../", "")).as(session.group(1)).startsWith(shown);
        }
    }

    private Object argument(String word) {
        return word.startsWith("examples/")
                ? Run.inProject(word)
                : word.endsWith(".cert") ? folder.resolve(word) : word.replace("\"", "");
    }

    @Test
    void theFirstTheoryOfTheReferenceIsProved() throws IOException {
        String theory =
                Files.readString(Run.inProject("docs/theory-language.md")).split("```", -1)[1];
        assertThat(Run.of("prove", Run.write(folder, "t.mlt", theory)).out()).endsWith("1 claim: 1 proved\n");
    }
}
