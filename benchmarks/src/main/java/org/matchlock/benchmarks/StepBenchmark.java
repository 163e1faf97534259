package org.matchlock.benchmarks;

import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import java.util.function.LongSupplier;
import org.matchlock.languages.k.Definition;
import org.matchlock.logic.Pattern;
import org.matchlock.machine.Machine;
import org.matchlock.machine.Options;
import org.matchlock.syntax.source.Source;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** The time of one step: interpreted, compiled without a profile and so without fusion, and compiled with one. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@Fork(jvmArgsAppend = {"-Xss256m", "-XX:+UseSerialGC", "-XX:+UseCompactObjectHeaders", "-Xmn64m"})
public class StepBenchmark {
    private static final int STEPS = 1_000_000;

    @Param({"loop", "calls", "script"})
    public String workload = "";

    @Param({"NEVER", "ALWAYS", "ADAPTIVE"})
    public Options.Compilation compilation = Options.Compilation.ADAPTIVE;

    private LongSupplier run = () -> 0;

    @Setup
    public void load() {
        Path folder = Path.of("benchmarks", "workloads", workload);
        Definition definition =
                Definition.compile(folder.resolve(workload + ".k"), org.matchlock.languages.k.module.Options.DEFAULT);
        Pattern initial = definition.initialState(Source.read(folder.resolve("program.txt")), false);
        Machine machine = Machine.of(definition.theory(), Options.defaults().withCompilation(compilation));
        run = () -> machine.run(initial, STEPS).steps();
    }

    @Benchmark
    @OperationsPerInvocation(STEPS)
    public long step() {
        return run.getAsLong();
    }
}
