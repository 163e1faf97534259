package org.matchlock.app.report;

import java.io.Console;
import java.io.PrintStream;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A status line that appears once work has taken a while, and makes way for each result. */
public final class Progress implements AutoCloseable {
    private static final long TICK_MILLIS = 500;
    private static final int MAX_WIDTH = 76;

    private final PrintStream terminal;
    private final List<String> names;
    private final @Nullable Thread ticker;
    private final long start = System.nanoTime();
    private int done;
    private boolean shown;
    private boolean closed;

    /** Progress through named claims. It prints nothing unless it is live. */
    public Progress(PrintStream terminal, List<String> names, boolean live) {
        this.terminal = terminal;
        this.names = names;
        this.ticker = live ? Thread.ofPlatform().daemon().start(this::tick) : null;
    }

    public static boolean onTerminal() {
        return Optional.ofNullable(System.console()).filter(Console::isTerminal).isPresent()
                && !"dumb".equals(System.getenv("TERM"));
    }

    /** Counts a result, and prints it with the status line out of the way. */
    public synchronized void advance(Runnable printer) {
        erase();
        printer.run();
        done++;
    }

    private void tick() {
        try {
            do {
                Thread.sleep(TICK_MILLIS);
            } while (show());
        } catch (InterruptedException closing) {
            // Closing has erased the line.
        }
    }

    private synchronized boolean show() {
        if (!closed && done < names.size()) {
            String line = "[" + done + "/" + names.size() + ", " + (System.nanoTime() - start) / 1_000_000_000 + " s] "
                    + names.get(done);
            erase();
            terminal.print(line.substring(0, Math.min(MAX_WIDTH, line.length())));
            terminal.flush();
            shown = true;
        }
        return !closed;
    }

    private void erase() {
        if (shown) {
            terminal.print("\r\033[K");
            terminal.flush();
            shown = false;
        }
    }

    @Override
    public synchronized void close() {
        closed = true;
        erase();
        if (ticker != null) {
            ticker.interrupt();
        }
    }
}
