package org.matchlock.app.reach;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.matchlock.app.k.Kompile;
import org.matchlock.app.k.Krun;
import org.matchlock.kernel.reach.Reachability;
import org.matchlock.logic.Deadline;
import org.matchlock.logic.Sort;
import org.matchlock.logic.Value;
import org.matchlock.logic.Variable;
import org.matchlock.prover.reach.Explorer;

class SymbolicRunTest {
    @TempDir
    Path folder;

    private Command krun(String rules, String program, Object... options) throws IOException {
        Path source = Files.writeString(folder.resolve("shapes.k"), """
                module SHAPES imports DOMAINS
                  syntax Shape ::= "dot" | pair(Shape, Shape)
                  syntax Job ::= "start" | same(Shape, Shape) | sign(Int)
                  rule same(S, S) => .K
                  rule sign(N) => 1 requires N >Int 0
                  rule sign(_) => 0 [owise]
                """ + rules + "\nendmodule\n");
        Path compiled = folder.resolve("compiled");
        assertThat(Command.run(new Kompile(), source, "--backend", "haskell", "--output-definition", compiled)
                        .code())
                .isZero();
        List<Object> arguments =
                new ArrayList<>(List.of(Files.writeString(folder.resolve("program"), program), "-d", compiled));
        arguments.addAll(List.of(options));
        Command run = Command.run(new Krun(), arguments.toArray());
        return new Command(run.code(), run.out().replaceAll("\\s+", " ").strip(), run.err());
    }

    @Test
    void aSearchSolvesForUnknownsByUnification() throws IOException {
        String rule = "rule start => same(pair(?A, dot), pair(pair(?B, ?B), ?C)) ~> pair(?A:Shape, ?C:Shape)";
        assertThat(krun(rule, "start", "--search", "--pattern", "<k> R:Shape </k>")
                        .out())
                .isEqualTo("{ R:Shape #Equals pair ( pair ( ?B:Shape , ?B:Shape ) , dot ) }");
    }

    @Test
    void noShapeContainsItself() throws IOException {
        assertThat(krun(
                                "rule start => same(?A, pair(?A, dot)) ~> ?A:Shape",
                                "start",
                                "--search",
                                "--pattern",
                                "<k> R:Shape </k>")
                        .out())
                .isEqualTo("#Bottom");
    }

    @Test
    void aRunGivesEachFeasibleEndWithItsCondition() throws IOException {
        assertThat(krun("rule start => sign(?N)", "start").out())
                .contains(
                        "<k> 1 ~> .K </k> #And { true #Equals ?N:Int >Int 0 }",
                        "#Or",
                        "<k> 0 ~> .K </k> #And { true #Equals ?N:Int <=Int 0 }");
        assertThat(krun("rule start => sign(?N) ensures ?N >Int 5", "start").out())
                .contains("<k> 1 ~> .K </k>")
                .doesNotContain("#Or");
    }

    @Test
    void eachPathHasAnInput() {
        Specification specification = Edges.read(folder, "claim <k> rank(X) => idle </k> requires X <Int 3");
        Explorer explorer = new Explorer(
                specification.theory(),
                Reachability.of(specification.claims().get(0).pattern()).source(),
                Edges.SOLVER,
                Deadline.never());
        List<Integer> inputs = explorer.step(explorer.start().orElseThrow()).stream()
                .map(end -> ((Value) explorer.input(end.state()).orElseThrow().get(new Variable("X", Sort.INT)))
                        .integer()
                        .intValue())
                .toList();
        assertThat(inputs).containsExactlyInAnyOrder(2, 1, 0);
    }
}
