package org.matchlock.logic.store;

/** Stored text that is not what a {@link StoreWriter} wrote. */
public final class DamagedStore extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final int line;

    public DamagedStore(int line, String message) {
        super(message);
        this.line = line;
    }

    /** The line at fault, from 1. */
    public int line() {
        return line;
    }
}
