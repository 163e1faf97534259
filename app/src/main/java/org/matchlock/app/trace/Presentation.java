package org.matchlock.app.trace;

import org.jspecify.annotations.Nullable;
import org.matchlock.logic.Location;
import org.matchlock.logic.Pattern;

/** How a language shows its states to its users. */
@FunctionalInterface
public interface Presentation {
    /** A term, a map entry or a condition, in the user's notation. */
    String text(Pattern pattern);

    /** The place in the user's program that the configuration is about to run, if it tells. */
    default @Nullable Location place(Pattern configuration) {
        return null;
    }

    /** Whether the cell of this name is of any interest to users. */
    default boolean shows(String cell) {
        return true;
    }
}
