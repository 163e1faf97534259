package org.matchlock.prover.heap.deep;

/** A condition on the variables of a clause, which it names by their slots. A sum is the constant plus factors times slots. */
@SuppressWarnings("ArrayRecordComponent") // The inner loop reads these, and nothing compares literals.
record Literal(Kind kind, int[] slots, long[] factors, long constant) {
    enum Kind {
        ZERO,
        NOT_ZERO,
        SAME,
        DIFFERENT,
        SUM_IS_ZERO,
        SUM_IS_NOT_ZERO,
        SUM_IS_NOT_NEGATIVE,
        /** The variable is the address of a cell of its own. */
        ALLOCATED
    }

    /** Whether the literal holds where its sum has this value. Cells are compared once they are all known. */
    boolean accepts(long sum) {
        return switch (kind) {
            case ZERO, SAME, SUM_IS_ZERO -> sum == 0;
            case NOT_ZERO, DIFFERENT, SUM_IS_NOT_ZERO -> sum != 0;
            case SUM_IS_NOT_NEGATIVE -> sum >= 0;
            case ALLOCATED -> true;
        };
    }
}
