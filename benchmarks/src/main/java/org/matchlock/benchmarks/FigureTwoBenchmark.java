package org.matchlock.benchmarks;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.matchlock.app.c.CClaims;
import org.matchlock.app.prove.Proving;
import org.matchlock.logic.Deadline;
import org.matchlock.logic.Stacks;
import org.matchlock.prover.Outcome;
import org.matchlock.prover.Verdict;
import org.matchlock.syntax.source.Source;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;

/** Reads, proves and checks the paper's Figure 2. Each round has a new solver, so no answer is remembered. */
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
public class FigureTwoBenchmark {
    @Benchmark
    public List<Outcome> verify() {
        List<Outcome> outcomes = Stacks.call(() -> {
            CClaims claims = new CClaims(Source.read(Path.of("examples", "c", "figure2.c")), false);
            return claims.decide(claims.all(), new Proving(Proving.DEFAULT_TIMEOUT, Deadline.never()), report -> {});
        });
        if (outcomes.getFirst().verdict() != Verdict.PROVED) {
            throw new IllegalStateException(
                    "Figure 2 was not proved: " + outcomes.getFirst().reason());
        }
        return outcomes;
    }
}
