package org.matchlock.app.kore;

import static org.matchlock.logic.Patterns.apply;

import java.io.PrintStream;
import java.math.BigInteger;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import org.matchlock.languages.kore.KoreDefinition;
import org.matchlock.languages.kore.KorePrinter;
import org.matchlock.logic.Application;
import org.matchlock.logic.Pattern;
import org.matchlock.logic.Sort;
import org.matchlock.logic.Symbol;
import org.matchlock.logic.Value;
import org.matchlock.logic.theory.Theory;
import org.matchlock.machine.Machine;
import org.matchlock.machine.MachineException;
import org.matchlock.machine.Options;
import org.matchlock.syntax.source.InputException;
import org.matchlock.syntax.source.Source;

/** {@code matchlock run} on a Kore definition, whose program is the whole initial term. */
public final class KoreRun {
    private static final String EXIT_CODE_FUNCTION = "getExitCode";

    private KoreRun() {}

    /**
     * Prints the final state in Kore. Unreadable input and a run that is undefined throw {@link InputException}.
     *
     * @param depth the most steps to take, or a negative number for no bound
     * @return the content of the definition's exit cell, or 0 if it has none
     */
    public static int run(Path definitionFile, Path termFile, long depth, Options options, PrintStream out) {
        KoreDefinition definition = KoreDefinition.read(Source.readNonEmpty(definitionFile));
        Source term = Source.readNonEmpty(termFile);
        Pattern initial = definition.readPattern(term);
        if (initial.contains(part -> !(part instanceof Application || part instanceof Value))) {
            throw term.error(0, "only a term without variables or connectives can be run")
                    .exception();
        }
        Function<Pattern, String> printer = new KorePrinter(definition.theory())::print;
        Pattern state;
        int exitCode;
        try (Machine machine = Machine.of(definition.theory(), options.withKorePrinter(printer))) {
            state = machine.run(initial, depth).state();
            exitCode = exitCode(definition.theory(), machine, state);
        } catch (MachineException e) {
            throw new InputException(e.describe(Pattern::toString));
        }
        out.println(printer.apply(state));
        return exitCode;
    }

    private static int exitCode(Theory theory, Machine machine, Pattern state) {
        for (Symbol symbol : theory.symbols()) {
            if (symbol.name().equals(EXIT_CODE_FUNCTION)
                    && symbol.argumentSorts().equals(List.of(state.sort()))
                    && machine.evaluate(apply(symbol, state)) instanceof Value(Sort _, BigInteger code)) {
                return code.intValue() & 0xff;
            }
        }
        return 0;
    }
}
