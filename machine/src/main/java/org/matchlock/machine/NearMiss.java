package org.matchlock.machine;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.matchlock.logic.Pattern;
import org.matchlock.logic.Variable;
import org.matchlock.logic.rewriting.RewriteRule;

/**
 * A rule that nearly applies, with the first part of it that fails.
 *
 * @param bindings the values that matching had found for the variables of {@code expected}
 */
public record NearMiss(
        RewriteRule rule,
        Reason reason,
        Pattern expected,
        @Nullable Pattern found,
        Map<Variable, Pattern> bindings) {
    /** What went wrong. */
    public enum Reason {
        /** What was found does not match what was expected. */
        SHAPE,
        /** The collection that was found lacks the expected entry. */
        MISSING,
        /** The expected condition is false. */
        CONDITION
    }
}
