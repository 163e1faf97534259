package org.matchlock.app.reach;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

class ExampleProofsTest {
    private static final Path EXAMPLES =
            Path.of("../examples/proofs").toAbsolutePath().normalize();

    private static Command kprove(Path specification, String definition) {
        return Command.run(new Kprove(), specification, "-d", EXAMPLES.resolve(definition));
    }

    @TestFactory
    Stream<DynamicTest> theLoopsAreProvedWithNoAssumption() {
        return Stream.of("imperative", "functional")
                .flatMap(language -> Stream.of("sum", "power", "gcd", "product")
                        .map(name -> DynamicTest.dynamicTest(language + " " + name, () -> {
                            Command run = kprove(
                                    EXAMPLES.resolve(language + "/" + name + "-spec.k"), language + "/verification.k");
                            assertThat(run.verdicts())
                                    .as(run.err())
                                    .isNotEmpty()
                                    .allMatch(line -> line.startsWith("proved"));
                            assertThat(run.err()).doesNotContain("assumes");
                        })));
    }

    @Test
    void theWrongSumIsRefuted() {
        assertThat(kprove(EXAMPLES.resolve("imperative/wrong-sum-spec.k"), "imperative/verification.k")
                        .err())
                .startsWith("refuted")
                .contains("input: N = 1");
    }

    @Test
    void listReversalIsProvedThroughAnAbstraction() {
        assertThat(kprove(EXAMPLES.resolve("heap/reverse-spec.k"), "heap/pointers.k")
                        .verdicts())
                .containsExactly("proved REVERSE-SPEC.loop", "proved REVERSE-SPEC.program");
    }

    @Test
    void faultsOnTheHeapAreRefutedWithAHeap(@TempDir Path folder) throws IOException {
        Path spec = Files.writeString(folder.resolve("faults.k"), """
                requires "%1$s/heap/pointers.k"
                requires "%1$s/heap/lists.mlt"
                module FAULTS imports POINTERS
                  claim [null]: <k> y := [x]; => .K </k> <store> x |-> X y |-> (0 => ?_) </store> <heap> list(X, _A) </heap>
                  claim [cut]: <k> [x + 1] := 0; => .K </k> <store> x |-> X </store> <heap> list(X, _) => list(X, ?_) </heap> requires X =/=Int 0
                  claim [order]: <k> .K </k> <heap> list(X, A) => list(X, reversed(A)) </heap>
                  claim [empty]: <k> .K </k> <heap> list(0, _) => .Map </heap>
                  claim [build]: <k> [x + 1] := 0; => .K </k> <store> x |-> X </store> <heap> X |-> _:Int X +Int 1 |-> _ => list(X, ?_) </heap> requires X >Int 0
                endmodule
                """.formatted(
                        EXAMPLES.resolve("heap").getParent().toString().replace('\\', '/')));
        for (String expected :
                List.of("refuted null", "refuted cut", "refuted order", "proved empty", "proved build")) {
            Command run = Command.run(
                    new Kprove(),
                    spec,
                    "-d",
                    EXAMPLES.resolve("heap/pointers.k"),
                    "--claims",
                    expected.split(" ", -1)[1]);
            assertThat(run.verdicts()).as(run.err()).containsExactly(expected.replace(" ", " FAULTS."));
        }
    }
}
