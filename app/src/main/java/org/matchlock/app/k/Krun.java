package org.matchlock.app.k;

import java.nio.file.Path;
import java.util.List;
import org.matchlock.languages.k.Definition;
import org.matchlock.languages.k.Definitions;
import org.matchlock.languages.k.module.Options;
import org.matchlock.syntax.source.InputException;

/** {@code krun}: runs a program under a compiled definition. */
public final class Krun extends KCommand {
    /** These only tune K's own back ends. */
    private static final String IGNORED =
            " --smt= --smt-prelude= --smt-timeout= --haskell-backend-command= --haskell-backend-home= --execute-to-branch";

    public Krun() {
        super("krun", "--definition= -d= --directory= --debugger --proof-hint " + Execution.FLAGS + IGNORED);
    }

    public static void main(String[] arguments) {
        System.exit(new Krun().execute(Console.system(), arguments));
    }

    @Override
    protected int run(Flags flags, Console console) {
        flags.refuse("--debugger", "--proof-hint", "--execute-to-branch");
        List<String> operands = flags.operands();
        if (operands.size() > 1) {
            throw new InputException("krun takes one program, but was given " + String.join(" and ", operands));
        }
        Path place = flags.definition();
        Definition definition = Definitions.open(place, Options.DEFAULT);
        return new Execution(definition, flags, console)
                .run(
                        operands.isEmpty() ? null : operands.getFirst(),
                        Execution.machineOptions(flags, console)
                                .withKompiledDirectory(
                                        place.toAbsolutePath().normalize().toString())
                                .withMutableBytes(
                                        definition.options().switches().has(Options.MUTABLE_BYTES)));
    }
}
