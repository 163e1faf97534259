package org.matchlock.logic.model;

/** The evaluation cannot be finished, mostly because it would have to go through an infinite carrier. */
public final class Undecidable extends RuntimeException {
    private static final long serialVersionUID = 1;

    public Undecidable(String reason) {
        super(reason, null, false, false);
    }
}
