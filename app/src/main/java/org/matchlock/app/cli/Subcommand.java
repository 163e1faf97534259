package org.matchlock.app.cli;

import java.util.List;
import org.matchlock.syntax.source.InputException;
import picocli.CommandLine;
import picocli.CommandLine.Option;

/** A subcommand: picocli fills in its fields, and then it is executed once. */
abstract class Subcommand {
    static final int NOT_PROVED = 1;
    static final int UNREADABLE = 2;
    static final int INTERNAL_ERROR = 3;

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            description = "Print this help.")
    boolean help;

    final int run(String name, List<String> arguments, Streams streams) {
        CommandLine line =
                new CommandLine(this).setCommandName("matchlock " + name).setExpandAtFiles(false);
        try {
            line.setCaseInsensitiveEnumValuesAllowed(true).setUnmatchedOptionsArePositionalParams(takesPatterns());
            if (line.parseArgs(arguments.toArray(new String[0])).isUsageHelpRequested()) {
                streams.out().print(line.getUsageMessage(CommandLine.Help.Ansi.OFF));
                return 0;
            }
        } catch (CommandLine.ParameterException e) {
            throw new InputException(
                    "matchlock " + name + ": " + e.getMessage() + "\nTry 'matchlock " + name + " --help'.");
        }
        return execute(streams);
    }

    /** One sentence for the list of commands. */
    final String purpose() {
        return getClass().getAnnotation(CommandLine.Command.class).description()[0];
    }

    /** Does the work and returns the exit code. Input that cannot be read throws {@link InputException}. */
    abstract int execute(Streams streams);

    /** Whether an argument that starts with a minus sign may be a pattern. */
    boolean takesPatterns() {
        return false;
    }
}
