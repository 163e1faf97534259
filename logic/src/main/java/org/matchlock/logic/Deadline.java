package org.matchlock.logic;

import java.time.Duration;
import org.jspecify.annotations.Nullable;

/** A point in time by which work must stop. Cancelling it also ends every deadline derived from it. */
public final class Deadline {
    /** Unwinds a search whose time is up. */
    public static final class Expired extends RuntimeException {
        private static final long serialVersionUID = 1;

        Expired() {
            super("the time limit was reached", null, false, false);
        }
    }

    private static final Duration LONGEST = Duration.ofDays(3650);

    private final @Nullable Deadline parent;
    private final long endNanos;
    private volatile boolean cancelled;

    private Deadline(@Nullable Deadline parent, Duration length) {
        this.parent = parent;
        this.endNanos = System.nanoTime() + (length.compareTo(LONGEST) > 0 ? LONGEST : length).toNanos();
    }

    public static Deadline after(Duration length) {
        return new Deadline(null, length);
    }

    public static Deadline never() {
        return after(LONGEST);
    }

    /** The earlier of this deadline and the given time from now. */
    public Deadline within(Duration length) {
        return new Deadline(this, length);
    }

    /** A deadline after the given share of the time that remains. */
    public Deadline share(double fraction) {
        return within(Duration.ofMillis((long) (remainingMillis() * fraction)));
    }

    public void cancel() {
        cancelled = true;
    }

    public long remainingMillis() {
        long own = cancelled ? 0 : Math.max(0, (endNanos - System.nanoTime()) / 1_000_000);
        return parent == null ? own : Math.min(own, parent.remainingMillis());
    }

    public boolean hasPassed() {
        return remainingMillis() == 0;
    }

    /** Throws {@link Expired} once the deadline has passed. */
    public void check() {
        if (hasPassed()) {
            throw new Expired();
        }
    }
}
