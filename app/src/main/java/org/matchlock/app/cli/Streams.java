package org.matchlock.app.cli;

import java.io.InputStream;
import java.io.PrintStream;

/**
 * Where a command reads and writes.
 *
 * @param ownsProcess whether these are the process's own streams, so that the command may use the terminal and Ctrl-C
 */
public record Streams(InputStream in, PrintStream out, PrintStream err, boolean ownsProcess) {}
