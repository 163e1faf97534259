package org.matchlock.logic.hook;

import java.math.BigInteger;
import org.jspecify.annotations.Nullable;
import org.matchlock.logic.hook.BinaryFloat.Kind;

/**
 * An IEEE 754 binary format, and rounding into it: to nearest, ties to even, with subnormal numbers.
 *
 * @param precision the bits of the significand, its leading one included
 */
public record FloatFormat(int precision, int exponentBits) {
    public static final FloatFormat SINGLE = new FloatFormat(24, 8);
    public static final FloatFormat DOUBLE = new FloatFormat(53, 11);

    static final int MAX_PRECISION = 1 << 20;
    static final int MAX_EXPONENT_BITS = 22;

    /** The format with these sizes, or null if there is none. */
    static @Nullable FloatFormat of(BigInteger precision, BigInteger exponentBits) {
        if (Sizes.saturated(precision) < 2 || Sizes.saturated(exponentBits) < 2) {
            return null;
        }
        if (Sizes.saturated(precision) > MAX_PRECISION || Sizes.saturated(exponentBits) > MAX_EXPONENT_BITS) {
            throw new HookLimitException("a float has at most " + MAX_PRECISION + " bits of precision and "
                    + MAX_EXPONENT_BITS + " of exponent");
        }
        return new FloatFormat(precision.intValue(), exponentBits.intValue());
    }

    /** Finite numbers are below 2^(maxExponent + 1). */
    long maxExponent() {
        return (1L << (exponentBits - 1)) - 1;
    }

    /** The least positive number is 2^leastExponent. */
    long leastExponent() {
        return 2 - maxExponent() - precision;
    }

    BinaryFloat nan() {
        return new BinaryFloat(this, Kind.NAN, false, BigInteger.ZERO, 0);
    }

    BinaryFloat infinity(boolean negative) {
        return new BinaryFloat(this, Kind.INFINITE, negative, BigInteger.ZERO, 0);
    }

    BinaryFloat zero(boolean negative) {
        return new BinaryFloat(this, Kind.ZERO, negative, BigInteger.ZERO, 0);
    }

    BinaryFloat one() {
        return round(BigInteger.ONE, 0);
    }

    BinaryFloat least() {
        return round(BigInteger.ONE, leastExponent());
    }

    BinaryFloat greatest() {
        return round(BigInteger.ONE.shiftLeft(precision).subtract(BigInteger.ONE), maxExponent() + 1 - precision);
    }

    BinaryFloat round(BinaryFloat x) {
        return x.kind() == Kind.REGULAR
                ? round(x.signedSignificand(), x.exponent())
                : new BinaryFloat(this, x.kind(), x.negative(), BigInteger.ZERO, 0);
    }

    /** The number nearest to significand × 2^exponent. */
    BinaryFloat round(BigInteger significand, long exponent) {
        boolean negative = significand.signum() < 0;
        BigInteger magnitude = significand.abs();
        long unit = Math.max(exponent, Math.max(exponent + magnitude.bitLength() - precision, leastExponent()));
        BigInteger rounded = dropBits(magnitude, unit - exponent);
        if (rounded.signum() == 0) {
            return zero(negative);
        }
        if (unit + rounded.bitLength() - 1 > maxExponent()) {
            return infinity(negative);
        }
        int zeros = rounded.getLowestSetBit();
        return new BinaryFloat(this, Kind.REGULAR, negative, rounded.shiftRight(zeros), unit + zeros);
    }

    /** The number nearest to dividend / divisor × 2^exponent. */
    BinaryFloat roundQuotient(BigInteger dividend, BigInteger divisor, long exponent) {
        int shift = Math.max(
                0, precision + 3 + divisor.abs().bitLength() - dividend.abs().bitLength());
        BigInteger[] division = dividend.abs().shiftLeft(shift).divideAndRemainder(divisor.abs());
        BigInteger magnitude = division[1].signum() == 0 ? division[0] : division[0].setBit(0);
        return round(dividend.signum() == divisor.signum() ? magnitude : magnitude.negate(), exponent - shift);
    }

    /** A non-negative number over 2^count, rounded to nearest, ties to even. */
    static BigInteger dropBits(BigInteger magnitude, long count) {
        if (count == 0) {
            return magnitude;
        }
        if (count > magnitude.bitLength()) {
            return BigInteger.ZERO;
        }
        int half = (int) count - 1;
        BigInteger kept = magnitude.shiftRight(half + 1);
        boolean up = magnitude.testBit(half) && (magnitude.getLowestSetBit() < half || kept.testBit(0));
        return up ? kept.add(BigInteger.ONE) : kept;
    }
}
