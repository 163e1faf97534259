package org.matchlock.app.reach;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Claims about rules that choose values, and about heaps inside cells that repeat. */
class ChoicesTest {
    @TempDir
    Path folder;

    private Command prove(String definition, String requirement, String claims) throws IOException {
        Path source = Files.writeString(folder.resolve("d.k"), "module D imports DOMAINS\n" + definition + "endmodule");
        Path file = Files.writeString(
                folder.resolve("s.k"),
                "requires \"d.k\" " + requirement + " module S imports D\n" + claims + "endmodule");
        return Command.run(new Kprove(), file, "-d", source, "-w", "none");
    }

    @Test
    void aCounterexampleMakesTheChoicesThatTheFailedPathNeeds() throws IOException {
        Command result = prove("""
    syntax Job ::= draw(Int) | again(Int) | compare(Int, Int) | big(Int) | "good" | "bad" | "above"
    syntax Int ::= beyond(Int) [function, total]
    rule draw(N) => again(?A) ensures ?A >Int N
    rule again(A) => compare(A, ?B) ensures ?B >Int A
    rule compare(A, B) => bad requires A ==Int 500 andBool B ==Int A +Int 77
    rule compare(_, _) => good [owise]
    rule big(N) => good ensures N >Int 5
    rule beyond(N) => ?M ensures ?M >Int N
    rule above => beyond(3)
    """, "", """
    claim [any]: draw(_) => good
    claim [late]: draw(N) => good requires N >=Int 500
    claim [kept]: big(N) => bad requires N <Int 7
    claim [dropped]: big(N) => bad requires N <Int 6
    claim [known]: above => ?X:Int ensures ?X >Int 3
    claim [more]: above => ?X:Int ensures ?X >Int 4
    """);
        assertThat(result.verdicts())
                .containsExactly(
                        "refuted S.any",
                        "proved S.late",
                        "refuted S.kept",
                        "proved S.dropped",
                        "proved S.known",
                        "unknown S.more");
        assertThat(result.err()).contains("input: N = 6");
    }

    @ParameterizedTest
    @ValueSource(strings = {"Map", "Set"})
    void anAbstractionIsFoundInsideACellWithAMultiplicity(String type) throws IOException {
        Files.copy(Path.of("../examples/proofs/heap/lists.mlt"), folder.resolve("lists.mlt"));
        Command result = prove("""
    syntax Job ::= turn(Int, Int) | done(Int)
    configuration <k> $PGM:Job </k>
      <all> <process multiplicity="*" type="%s"> <id> 0 </id> <heap> .Map </heap> </process> </all>
    rule turn(0, P) => done(P)
    rule <k> turn(X, P) => turn(N, X) ...</k> <id> 1 </id> <heap>... X +Int 1 |-> (N:Int => P) ...</heap>
      requires X =/=Int 0
    """.formatted(type), "requires \"lists.mlt\"", """
    claim [turns]: <k> turn(X, P) => done(?Q) ...</k>
      <all>
        <process> <id> 2 </id> <heap> _ </heap> </process>
        <process> <id> 1 </id> <heap> list(X, A) list(P, B) => list(?Q, joined(reversed(A), B)) </heap> </process>
      </all>
    """);
        assertThat(result.verdicts()).containsExactly("proved S.turns");
    }
}
