package org.matchlock.app.cli;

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

    /** Does the work and returns the exit code. Input that cannot be read throws {@link InputException}. */
    abstract int execute(Streams streams);

    /** Whether an argument that starts with a minus sign may be a pattern. */
    boolean takesPatterns() {
        return false;
    }
}
