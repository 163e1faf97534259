package org.matchlock.kernel.heap;

import static org.matchlock.logic.Patterns.TOP;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.matchlock.kernel.proof.Rejection;
import org.matchlock.logic.And;
import org.matchlock.logic.Implies;
import org.matchlock.logic.Not;
import org.matchlock.logic.Operation;
import org.matchlock.logic.Or;
import org.matchlock.logic.Pattern;
import org.matchlock.logic.Patterns;
import org.matchlock.logic.Separation;
import org.matchlock.logic.Sort;

/**
 * Conditions on a heap that speak only of which keys it has: Boolean combinations of predicates and of
 * {@code key |-> top * top}.
 */
public final class Ownership {
    private Ownership() {}

    /** The heaps that have the key. */
    public static Pattern allocated(Sort heap, Pattern key) {
        return Separation.star(heap, List.of(Separation.pointsTo(heap, key, TOP), TOP));
    }

    /** The key of a pattern that {@link #allocated} built from a term, or null. */
    public static @Nullable Pattern key(Pattern pattern) {
        if (Operation.MERGE.heads(pattern)
                && Operation.ENTRY.heads(pattern.children().getFirst())) {
            Pattern key = pattern.children().getFirst().children().getFirst();
            return Patterns.isTerm(key) && pattern.equals(allocated(pattern.sort(), key)) ? key : null;
        }
        return null;
    }

    public static boolean isCondition(Pattern pattern) {
        if (pattern instanceof And || pattern instanceof Or || pattern instanceof Not || pattern instanceof Implies) {
            for (Pattern operand : pattern.children()) {
                if (!isCondition(operand)) {
                    return false;
                }
            }
            return true;
        }
        return pattern.isPredicate() || key(pattern) != null;
    }

    /** The predicate that says that the condition holds of the heap that the parts make together. */
    public static Pattern on(List<Part> parts, Pattern condition) {
        if (condition.isPredicate()) {
            return condition;
        }
        Pattern key = key(condition);
        if (key != null) {
            return Part.anyHas(parts, key);
        }
        Rejection.unless(isCondition(condition), "this says more than which keys a heap has", condition);
        return condition.map(operand -> on(parts, operand));
    }
}
