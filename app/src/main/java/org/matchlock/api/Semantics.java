package org.matchlock.api;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.matchlock.languages.k.Definition;
import org.matchlock.languages.k.Definitions;
import org.matchlock.machine.Machine;
import org.matchlock.machine.MachineException;
import org.matchlock.machine.Options;
import org.matchlock.machine.Run;
import org.matchlock.syntax.source.InputException;
import org.matchlock.syntax.source.Source;

/** A K definition, under which programs run. Its rules may use files, but may not start shell commands. */
public final class Semantics {
    // Parsing and printing fill its tables, so they take its lock. Runs share only its immutable theory.
    private final Definition definition;

    private Semantics(Definition definition) {
        this.definition = definition;
    }

    /** Reads a {@code .k} or {@code .md} file, or the output of {@code kompile}. */
    public static Semantics load(Path definition) {
        return Calls.call(
                () -> new Semantics(Definitions.open(definition, org.matchlock.languages.k.module.Options.DEFAULT)));
    }

    /** Runs the text of a program until no rule applies, with empty standard input. */
    public Execution run(String program) {
        return run(program, "", Long.MAX_VALUE);
    }

    /**
     * Runs the text of a program for at most so many steps.
     *
     * @param input the program's standard input
     * @throws InvalidInputException if the program does not parse, or a function is undefined on the way
     */
    public Execution run(String program, String input, long maxSteps) {
        if (maxSteps < 0) {
            throw new IllegalArgumentException("the number of steps must not be negative, but is " + maxSteps);
        }
        return Calls.stoppable(stop -> {
            ByteArrayOutputStream output = new ByteArrayOutputStream();
            Options options = Options.defaults()
                    .withStreams(new ByteArrayInputStream(input.getBytes(StandardCharsets.UTF_8)), output, output)
                    .withMutableBytes(
                            definition.options().switches().has(org.matchlock.languages.k.module.Options.MUTABLE_BYTES))
                    .withPrinter(this::print)
                    .withDeadline(stop);
            Run run = run(initialState(program), maxSteps, options);
            return new Execution(
                    print(run.state()),
                    run.steps(),
                    output.toString(StandardCharsets.UTF_8),
                    definition.exitCode(run.state()));
        });
    }

    private Run run(org.matchlock.logic.Pattern initial, long maxSteps, Options options) {
        try (Machine machine = Machine.of(definition.theory(), options)) {
            return machine.run(initial, maxSteps == Long.MAX_VALUE ? -1 : maxSteps);
        } catch (MachineException e) {
            throw new InputException(e.describe(this::print));
        }
    }

    private org.matchlock.logic.Pattern initialState(String program) {
        synchronized (definition) {
            return definition.initialState(Source.of("program", program), true);
        }
    }

    private String print(org.matchlock.logic.Pattern state) {
        synchronized (definition) {
            return definition.pretty(state);
        }
    }
}
