package org.matchlock.app.debug;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.matchlock.app.cli.Main;
import org.matchlock.app.subject.Invocation;

/** Types at the debugger in a terminal, which is a tmux server of the test's own. */
class TerminalTest {
    @TempDir
    Path folder;

    @Test
    void editsCompletesRecallsAndInterrupts() throws Exception {
        assumeTrue(Invocation.installed("tmux").isPresent(), "tmux is not installed");
        Path program = Invocation.file(folder, "p.txt", "add 2; add 3; spin");
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        // The class path is too long for a command of tmux.
        Path options = Invocation.file(
                folder,
                "options",
                "-XX:TieredStopAtLevel=1 --enable-native-access=ALL-UNNAMED -cp \""
                        + System.getProperty("java.class.path") + "\"");
        tmux(
                "new-session",
                "-d",
                "-x",
                "120",
                "-y",
                "80",
                "-e",
                "MATCHLOCK_CACHE=" + folder.resolve("cache"),
                java,
                "@" + options,
                Main.class.getName(),
                "debug",
                Invocation.COUNTER.toString(),
                program.toString(),
                "-cSTART=0");
        try {
            await("(0)");
            type("(2)", "tep 2", "C-a", "s", "Enter");
            type("(4)", "Up", "Enter");
            type("(4) print memory", "pri", "Tab", "mem", "Tab");
            assertThat(type("(4)", "Enter")).contains("<memory> .Map </memory>");
            type("(4) quit", "nonsense", "Enter", "quit");
            type("(4)", "C-c");
            type("(3)", "back", "Enter");
            assertThat(type("(2)", "Enter")).contains("unknown command 'nonsense'");
            type("(2) step 999999999", "step 999999999", "Enter");
            String screen = "";
            // The signal is only the debugger's once the line has been read.
            for (int i = 0; i < 100 && !screen.contains("interrupted after"); i++) {
                tmux("send-keys", "C-c");
                Thread.sleep(100);
                screen = tmux("capture-pane", "-p");
            }
            assertThat(screen).contains("interrupted after");
            assertThat(folder.resolve("cache/debug-history")).content().contains("step 2", "print memory");
        } finally {
            tmux("kill-server");
        }
    }

    /** Sends the keys, and gives the screen once its last line is the expected one. */
    private String type(String expected, String... keys) throws Exception {
        tmux(Stream.concat(Stream.of("send-keys"), Stream.of(keys)).toArray(String[]::new));
        return await(expected);
    }

    private String await(String lastLine) throws Exception {
        String screen = "";
        for (int i = 0; i < 1200 && !screen.endsWith("\n" + lastLine); i++) {
            Thread.sleep(50);
            screen = tmux("capture-pane", "-p").strip();
        }
        assertThat(screen).endsWith("\n" + lastLine);
        return screen;
    }

    private String tmux(String... arguments) throws Exception {
        List<String> command = new ArrayList<>(
                List.of("tmux", "-f", "/dev/null", "-S", folder.resolve("tmux").toString()));
        command.addAll(List.of(arguments));
        Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(process.waitFor()).as(output).isZero();
        return output;
    }
}
