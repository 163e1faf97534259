package org.matchlock.languages.c.annotation;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.matchlock.languages.c.semantics.Configuration;
import org.matchlock.languages.c.token.Token;

/**
 * A contract, an invariant, an assertion or an assumption as it is written.
 *
 * @param returning the keyword {@code return} of the {@code <k>} cell, if there is one
 */
record Written(
        Map<Configuration.Cell, Content> cells,
        @Nullable Token returning,
        @Nullable Phrase result,
        @Nullable Phrase condition) {
    /** What stands in a cell, and on which sides it has a frame. */
    record Content(boolean openLeft, Phrase phrase, boolean openRight) {}
}
