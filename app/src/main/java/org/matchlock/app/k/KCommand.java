package org.matchlock.app.k;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.InvalidPathException;
import java.util.List;
import java.util.Objects;
import org.matchlock.logic.Stacks;
import org.matchlock.syntax.source.Diagnostic;
import org.matchlock.syntax.source.InputException;

/** What K's commands share: help, warnings, and K's exit codes for what goes wrong. */
public abstract class KCommand {
    public static final int BAD_INPUT = 113;
    private static final int INTERNAL_ERROR = 3;

    private static final List<String> QUIET_WARNINGS = List.of("unused-symbol", "useless-rule");

    private final String name;
    private final String knownFlags;

    /** The help is the resource {@code name.txt} beside the command's class. */
    protected KCommand(String name, String knownFlags) {
        this.name = name;
        this.knownFlags = knownFlags;
    }

    protected abstract int run(Flags flags, Console console);

    protected int badInputCode() {
        return BAD_INPUT;
    }

    /** Runs the command and gives its exit code. Bad input is reported, not thrown. */
    public final int execute(Console console, String... arguments) {
        try {
            int code = Stacks.call(() -> dispatch(Flags.parse(arguments, knownFlags), console));
            if (console.out().checkError()) {
                throw new InputException("cannot write to standard output");
            }
            return code;
        } catch (InputException | InvalidPathException e) {
            console.out().flush();
            console.err().println(e.getMessage());
            return badInputCode();
        } catch (OutOfMemoryError | StackOverflowError e) {
            console.err()
                    .println(name + ": out of " + (e instanceof OutOfMemoryError ? "memory" : "stack")
                            + "; does a rule or function recurse without end?");
            return INTERNAL_ERROR;
        } catch (RuntimeException e) {
            console.err().println(name + ": internal error: " + e + "; run with --debug for the details");
            if (List.of(arguments).contains("--debug")) {
                e.printStackTrace(console.err());
            }
            return INTERNAL_ERROR;
        } finally {
            console.out().flush();
        }
    }

    private int dispatch(Flags flags, Console console) {
        if (flags.has("--version")) {
            console.out().println(name + " (Matchlock), which reads K version 7");
            return 0;
        }
        if (!flags.has("--help", "-h")) {
            return run(flags, console);
        }
        try (InputStream help = getClass().getResourceAsStream(name + ".txt")) {
            Objects.requireNonNull(help).transferTo(console.out());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return 0;
    }

    /** Prints the warnings that the flags ask for, and fails if they make them errors. */
    protected static void report(List<Diagnostic> warnings, Flags flags, Console console) {
        String level = flags.choice(List.of("normal", "all", "none"), "--warnings", "-w");
        boolean shown = false;
        for (Diagnostic warning : warnings) {
            String message = warning.message();
            String category =
                    message.endsWith("]") ? message.substring(message.lastIndexOf('[') + 1, message.length() - 1) : "";
            boolean byDefault = level.equals("all") || (level.equals("normal") && !QUIET_WARNINGS.contains(category));
            if (flags.all("-W").contains(category)
                    || (byDefault && !flags.all("-Wno").contains(category))) {
                console.err().println(warning.render());
                shown = true;
            }
        }
        if (shown && flags.has("--warnings-to-errors", "-w2e")) {
            throw new InputException("these warnings are errors because of --warnings-to-errors");
        }
    }
}
