package org.matchlock.languages.k.inner;

import java.util.Arrays;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/** A set of possible sorts for each variable of a sentence, standing for all their combinations. */
final class Box {
    private final BitSet[] sorts;

    private Box(BitSet[] sorts) {
        this.sorts = sorts;
    }

    static Box of(int variables, BitSet eachOne) {
        BitSet[] sorts = new BitSet[variables];
        Arrays.fill(sorts, eachOne);
        return new Box(sorts);
    }

    int size() {
        return sorts.length;
    }

    BitSet sorts(int variable) {
        return sorts[variable];
    }

    /** The part of this box where the variable has one of the given sorts, or null if it is empty. */
    @Nullable
    Box narrow(int variable, BitSet allowed) {
        BitSet common = (BitSet) allowed.clone();
        common.and(sorts[variable]);
        if (common.isEmpty()) {
            return null;
        }
        BitSet[] narrowed = sorts.clone();
        narrowed[variable] = common;
        return new Box(narrowed);
    }

    @Nullable
    Box intersect(Box other) {
        Box common = this;
        for (int i = 0; i < sorts.length && common != null; i++) {
            if (!isSubset(sorts[i], other.sorts[i])) {
                common = common.narrow(i, other.sorts[i]);
            }
        }
        return common;
    }

    /** The smallest box around both. */
    Box hull(Box other) {
        BitSet[] hull = new BitSet[sorts.length];
        for (int i = 0; i < sorts.length; i++) {
            hull[i] = (BitSet) sorts[i].clone();
            hull[i].or(other.sorts[i]);
        }
        return new Box(hull);
    }

    boolean isWithin(Box other) {
        for (int i = 0; i < sorts.length; i++) {
            if (!isSubset(sorts[i], other.sorts[i])) {
                return false;
            }
        }
        return true;
    }

    @SuppressWarnings("ReferenceEquality") // Most sets are shared, and need no comparison.
    private static boolean isSubset(BitSet a, BitSet b) {
        if (a == b) {
            return true;
        }
        BitSet outside = (BitSet) a.clone();
        outside.andNot(b);
        return outside.isEmpty();
    }
}
