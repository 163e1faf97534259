package org.matchlock.logic.rewriting;

import java.util.List;
import org.matchlock.logic.Attributes;
import org.matchlock.logic.Location;
import org.matchlock.logic.Pattern;
import org.matchlock.logic.Variable;

/**
 * A rule of an operational semantics. Its variables are universal, but for the existential ones on the right. The
 * conditions are predicates, such as {@code b = true}, and are {@code top} when absent.
 *
 * <p>A rule applies only where none with a lower priority number does.
 */
public record RewriteRule(
        String label,
        Kind kind,
        Pattern left,
        Pattern right,
        Pattern requires,
        Pattern ensures,
        List<Variable> existentials,
        int priority,
        Attributes attributes,
        Location location) {
    public static final int DEFAULT_PRIORITY = 50;
    public static final int OWISE_PRIORITY = 200;

    /** What the rule says of its two sides. */
    public enum Kind {
        /** A whole state may step from the left to the right. */
        TRANSITION,
        /** They are equal, by the definition of the function or {@code anywhere} symbol at the head of the left. */
        EQUATION,
        /** They are equal by an assumed lemma, which only the prover uses. Priorities only order the attempts. */
        SIMPLIFICATION
    }

    public RewriteRule {
        existentials = List.copyOf(existentials);
    }
}
