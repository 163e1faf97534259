package org.matchlock.logic.hook;

import java.math.BigInteger;

/** Positions and sizes that arrive as unbounded integers. */
final class Sizes {
    /** The most bits or bytes that one operation may conjure from small arguments. */
    static final int LIMIT = 1 << 28;

    private Sizes() {}

    /** The nearest {@code int}. No sequence is long enough to tell the difference. */
    static int saturated(BigInteger n) {
        if (n.bitLength() < Integer.SIZE) {
            return n.intValue();
        }
        return n.signum() < 0 ? Integer.MIN_VALUE : Integer.MAX_VALUE;
    }

    /** The size of a result that is about to be built. */
    static int affordable(BigInteger size) {
        return affordable(saturated(size));
    }

    static int affordable(long size) {
        if (size > LIMIT) {
            throw new HookLimitException("the result is too large to compute");
        }
        return (int) Math.max(size, 0);
    }

    static boolean isBetween(int least, BigInteger n, int greatest) {
        int value = saturated(n);
        return least <= value && value <= greatest;
    }
}
