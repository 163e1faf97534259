package org.matchlock.logic;

/** An attempt to build a sort, symbol or pattern that is not well formed. */
public final class IllSorted extends IllegalArgumentException {
    private static final long serialVersionUID = 1;

    public IllSorted(String message) {
        super(message);
    }
}
