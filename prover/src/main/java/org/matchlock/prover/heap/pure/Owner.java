package org.matchlock.prover.heap.pure;

import java.util.BitSet;

/** A part of the heap, by its number and those of all the parts that it was made from. */
public record Owner(int number, BitSet ancestors) {
    /** Has the keys that the heap lacks, and may have zero. */
    public static final Owner OUTSIDE = new Owner(1 << 30, new BitSet());

    boolean isApartFrom(Owner other) {
        return number != other.number && !ancestors.get(other.number) && !other.ancestors.get(number);
    }
}
