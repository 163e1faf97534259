package org.matchlock.app.k;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ExampleLanguagesTest {
    @TempDir
    Path folder;

    @Test
    void imperativePrograms() {
        Function<String, String> run = language("imperative/imperative.k");
        assertThat(run.apply("sum.imp")).contains("<k> .K </k> <store> n |-> 0 sum |-> 5050 </store>");
        assertThat(run.apply("gcd.imp")).contains("<k> .K </k>", "a |-> 21 ");
        assertThat(run.apply("primes.imp")).contains("<k> .K </k>", "count |-> 25 ");
    }

    @Test
    void functionalPrograms() {
        Function<String, String> run = language("functional/functional.md");
        assertThat(run.apply("factorial.fun")).contains("<k> 15511210043330985984000000 ~> .K </k>");
        assertThat(run.apply("parity.fun")).contains("<k> true ~> .K </k>");
        assertThat(run.apply("compose.fun")).contains("<k> 112 ~> .K </k>");
    }

    /** Compiles an example, which must draw no warning, and runs the programs beside it. */
    private Function<String, String> language(String file) {
        Path root = Files.isDirectory(Path.of("examples")) ? Path.of("examples") : Path.of("../examples");
        Path definition = root.resolve("k").resolve(file);
        Workbench bench = new Workbench(folder);
        String compiled = bench.path("t-kompiled");
        assertThat(bench.call(new Kompile(), List.of(definition.toString(), "-o", compiled, "-w", "all"))
                        .err())
                .isEmpty();
        return program -> bench.call(
                        new Krun(),
                        List.of(
                                "-d",
                                compiled,
                                definition.resolveSibling(program).toString()))
                .flat();
    }
}
