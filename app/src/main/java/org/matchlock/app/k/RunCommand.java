package org.matchlock.app.k;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.matchlock.app.kore.KoreRun;
import org.matchlock.languages.k.Definition;
import org.matchlock.languages.k.Definitions;
import org.matchlock.languages.k.module.Options;
import org.matchlock.syntax.source.Extensions;
import org.matchlock.syntax.source.InputException;

/** {@code matchlock run}: runs a program under a definition that needs no compile step. */
public final class RunCommand extends KCommand {
    private static final int UNREADABLE = 2;

    public RunCommand() {
        super("run", "--main-module= --syntax-module= --md-selector= -I= --backend= --overflow " + Execution.FLAGS);
    }

    @Override
    protected int badInputCode() {
        return UNREADABLE;
    }

    @Override
    protected int run(Flags flags, Console console) {
        List<String> operands = flags.operands();
        if (operands.isEmpty() || operands.size() > 2) {
            throw new InputException("usage: matchlock run DEFINITION PROGRAM; --help lists the options");
        }
        if (flags.has("--overflow")) {
            throw new InputException("--overflow is for a C file, which is run with no definition");
        }
        Path place = Path.of(operands.getFirst());
        String program = operands.size() == 2 ? operands.getLast() : null;
        if (Extensions.is(operands.getFirst(), ".kore")) {
            if (program == null) {
                throw new InputException("a Kore definition needs a second file, with the initial term");
            }
            flags.choice(List.of("kore"), "--output", "-o");
            flags.refuse("--report");
            return KoreRun.run(
                    place,
                    Path.of(program),
                    flags.count("--depth"),
                    Execution.machineOptions(flags, console),
                    console.out());
        }
        if (program != null && Extensions.is(program, ".kore")) {
            flags.add("--term", "");
        }
        // A definition from the cache is not checked again, and so has no warnings.
        boolean warns = flags.has("--warnings", "-w", "-W") && !Files.isDirectory(place);
        Options options = Kompile.options(flags);
        Definition definition = warns ? Definition.compile(place, options) : Definitions.open(place, options);
        if (warns) {
            report(definition.warnings(), flags, console);
        }
        return new Execution(definition, flags, console).run(program, Execution.machineOptions(flags, console));
    }
}
