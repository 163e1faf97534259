package org.matchlock.app.c;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CRunTest {
    @Test
    void readsPrintsAndExitsAsMainDoes(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(
                folder.resolve("add.c"),
                "int main() { int a, b; scanf(\"%d %d\", &a, &b); printf(\"%d\\n\", a + b); return 7 / b; }");
        assertThat(Programs.run(file, "2147483647\n 2\n")).isEqualTo(new Programs.Output(3, "2147483649\n", ""));
        assertThat(Programs.run(file, "2147483647 2", "--overflow").err())
                .contains("add.c:1:", "a + b is 2147483649, which overflows");
        assertThat(Programs.run(file, "1 0").err()).contains("7 / b divides by zero, in main");
        assertThat(Programs.run(file, "1").err()).contains("finds no input left");
        assertThat(Programs.run(file, "one"))
                .isEqualTo(new Programs.Output(2, "", "<stdin>: 'one' is not an integer\n"));
    }

    @Test
    void agreesWithGccOnGeneratedPrograms(@TempDir Path folder) throws IOException, InterruptedException {
        Assumptions.assumeTrue(
                new ProcessBuilder("sh", "-c", "command -v gcc").start().waitFor() == 0, "gcc is not installed");
        for (int seed = 0; seed < 3; seed++) {
            Path file = Files.writeString(
                    folder.resolve("generated" + seed + ".c"), new ProgramGenerator(new Random(seed)).program(20));
            Process compiled = new ProcessBuilder(
                            "sh", "-c", "gcc -w -std=c11 \"$0\" -o program && ./program", file.toString())
                    .directory(folder.toFile())
                    .redirectErrorStream(true)
                    .start();
            String expected = new String(compiled.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
            assertThat(compiled.waitFor()).as(expected).isZero();
            assertThat(expected.lines().distinct().count()).isGreaterThan(30);
            assertThat(Programs.run(file, "", "--overflow")).isEqualTo(new Programs.Output(0, expected, ""));
        }
    }
}
