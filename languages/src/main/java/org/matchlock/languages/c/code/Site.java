package org.matchlock.languages.c.code;

import org.matchlock.logic.Location;

/**
 * A place in the source where a run can branch or fail.
 *
 * @param text what is written there
 * @param fault for a place that always fails, why
 */
public record Site(Location location, String text, Fault fault) {
    /** Why reaching a place is a failure. */
    public enum Fault {
        NONE,
        ASSERTION,
        /** A variable is changed, and also used or changed, with no sequence point between. */
        UNSEQUENCED,
        /** The outcome may depend on the order of evaluation, in more ways than are followed. */
        UNORDERED
    }
}
