package org.matchlock.machine.term;

import java.math.BigInteger;

/** An integer that fits in 64 bits. Only the others are {@link Token}s, so each integer has one form. */
public final class SmallInt extends Term {
    public final long value;

    public SmallInt(long value) {
        super(INT_TAG);
        this.value = value;
    }

    public static Term of(BigInteger number) {
        return number.bitLength() < Long.SIZE ? new SmallInt(number.longValue()) : new Token(INT_TAG, number);
    }

    /** The value of an integer in either form. */
    public static BigInteger valueOf(Term integer) {
        return integer instanceof SmallInt small
                ? BigInteger.valueOf(small.value)
                : (BigInteger) ((Token) integer).value();
    }

    @Override
    protected int computeHash() {
        return Long.hashCode(value) + 1;
    }

    @Override
    protected boolean sameContent(Term other) {
        return other instanceof SmallInt that && value == that.value;
    }
}
