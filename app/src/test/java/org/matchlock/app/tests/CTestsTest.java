package org.matchlock.app.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.matchlock.app.subject.Invocation;

class CTestsTest {
    @TempDir
    Path folder;

    /** What the compiled tests print, followed by their exit code. */
    private String compileAndRun(Path tests) throws Exception {
        assumeTrue(Invocation.installed("gcc").isPresent(), "gcc is not installed");
        String program = folder.resolve("program").toString();
        assertThat(run("gcc", "-Wall", "-Wextra", "-Werror", tests.toString(), "-o", program))
                .isEqualTo("0");
        return run(program);
    }

    private static String run(String... command) throws Exception {
        Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
        return new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8) + process.waitFor();
    }

    @Test
    void theExamplesTestsPassUnderGccAndCatchMistakes() throws Exception {
        Path example = Path.of("examples/tests/sorted-list.c");
        String source =
                Files.readString(Files.exists(example) ? example : Path.of("..").resolve(example));
        Path file = Invocation.file(folder, "list.c", source);
        Path tests = folder.resolve("tests/all.c");
        Invocation run = Invocation.of("tests", file, "--nodes", 2, "-o", tests);
        assertThat(run.out())
                .as(run.err())
                .contains(
                        "insert, on 3 shapes of input: 5 tests",
                        "smallest, on 2 shapes of input: 1 test",
                        "mean: 2 tests",
                        "overflows",
                        "every condition is covered both ways")
                .doesNotContain("null pointer");
        assertThat(compileAndRun(tests)).matches("0 of \\d\\d tests failed\n0");

        Invocation.file(
                folder,
                "list.c",
                source.replace("first->next = list", "first->next = NULL").replace("\", a + b)", "\", a + b + 2)"));
        assertThat(compileAndRun(tests))
                .contains("test_insert_2: ", "test_mean_2: PRINTED")
                .endsWith("1");
    }

    @Test
    void inputErrorsAndDeadBranchesAreFound() throws Exception {
        Path file = Invocation.file(folder, "p.c", """
                void swap(int *a, int *b) { int t = *a; *a = *b; *b = t; }
                int main(void) {
                  int n;
                  scanf("%d", &n);
                  if (n == 31337) printf("%d%% %d", 1, n);
                  if (n > 5 && n < 3) return 1;
                  printf("%d", 10 / (n - 4));
                  return 0;
                }
                """);
        Path tests = folder.resolve("tests.c");
        assertThat(Invocation.of("tests", file, "-o", tests).out())
                .contains(
                        "swap(&{0}, &{2}) returns",
                        "through a null pointer", "main() reading [31337] prints [1, 31337, 0]")
                .contains("error: main() reading [4]: ", "divides by zero", "n < 3 is never true");
        assertThat(compileAndRun(tests)).startsWith("0 of ");
    }

    @Test
    void onlyGeneratedTestsAreOverwritten() {
        Path file = Invocation.file(folder, "p.c", "int one(void) { return 1; }");
        assertThat(Invocation.of("tests", file, "-o", file).err()).contains("is not overwritten");
        assertThat(file).hasContent("int one(void) { return 1; }");
        for (int i = 0; i < 2; i++) {
            assertThat(Invocation.of("tests", file, "-o", folder.resolve("t.c")).code())
                    .isZero();
        }
        assertThat(Invocation.of("tests", file, "--function", "two").err()).contains("the functions are one");
    }
}
