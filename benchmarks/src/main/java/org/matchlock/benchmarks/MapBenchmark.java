package org.matchlock.benchmarks;

import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.matchlock.machine.term.MapTerm;
import org.matchlock.machine.term.Node;
import org.matchlock.machine.term.SmallInt;
import org.matchlock.machine.term.Term;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** Maps as environments and stores use them, on both sides of the size at which they change representation. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
public class MapBenchmark {
    @Param({"4", "16", "17", "100000"})
    public int size;

    private MapTerm map = MapTerm.empty(Term.INTERNAL_TAG);
    private int next;

    @Setup
    public void fill() {
        for (int i = 0; i < size; i++) {
            map = map.with(new SmallInt(i), Node.TRUE);
        }
    }

    private Term key() {
        next = next + 1 < size ? next + 1 : 0;
        return new SmallInt(next);
    }

    @Benchmark
    public @Nullable Term lookUp() {
        return map.get(key());
    }

    @Benchmark
    public Term update() {
        return map.with(key(), Node.FALSE);
    }

    /** What a search does to each successor's store. */
    @Benchmark
    public int updateAndHash() {
        return map.with(key(), Node.FALSE).hash();
    }
}
