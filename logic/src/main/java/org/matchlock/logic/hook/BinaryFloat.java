package org.matchlock.logic.hook;

import java.math.BigInteger;

/**
 * A floating-point number. A regular one is ±significand × 2^exponent with an odd significand; the others have zeros
 * there. So {@code equals} is identity of values: NaN equals itself, and the two zeros differ.
 */
public record BinaryFloat(FloatFormat format, Kind kind, boolean negative, BigInteger significand, long exponent) {
    /** The classes of numbers. */
    public enum Kind {
        ZERO,
        REGULAR,
        INFINITE,
        NAN
    }

    public boolean isNaN() {
        return kind == Kind.NAN;
    }

    public boolean isInfinite() {
        return kind == Kind.INFINITE;
    }

    boolean isZero() {
        return kind == Kind.ZERO;
    }

    boolean isFinite() {
        return !isNaN() && !isInfinite();
    }

    boolean isInteger() {
        return isFinite() && exponent >= 0;
    }

    boolean isOddInteger() {
        return kind == Kind.REGULAR && exponent == 0;
    }

    BigInteger signedSignificand() {
        return negative ? significand.negate() : significand;
    }

    /** The floor of the binary logarithm of a regular number's magnitude. */
    long magnitude() {
        return exponent + significand.bitLength() - 1;
    }

    BinaryFloat withSign(boolean isNegative) {
        return isNaN() ? this : new BinaryFloat(format, kind, isNegative, significand, exponent);
    }

    BinaryFloat negate() {
        return withSign(!negative);
    }

    BinaryFloat abs() {
        return withSign(false);
    }

    /** A finite number as a multiple of 2^unit, truncated toward zero. */
    BigInteger inUnitsOf(long unit) {
        BigInteger scaled = exponent >= unit
                ? significand.shiftLeft(Sizes.affordable(isZero() ? 0 : exponent - unit))
                : significand.shiftRight((int) Math.min(unit - exponent, significand.bitLength()));
        return negative ? scaled.negate() : scaled;
    }

    /** Compares by value, so the two zeros are alike. Neither number may be NaN. */
    int compareValue(BinaryFloat other) {
        if (signum() != other.signum() || isZero()) {
            return Integer.compare(signum(), other.signum());
        }
        if (isInfinite() || other.isInfinite()) {
            return signum() * Integer.signum(Boolean.compare(isInfinite(), other.isInfinite()));
        }
        if (magnitude() != other.magnitude()) {
            return signum() * Integer.signum(Long.compare(magnitude(), other.magnitude()));
        }
        long unit = Math.min(exponent, other.exponent);
        return inUnitsOf(unit).compareTo(other.inUnitsOf(unit));
    }

    private int signum() {
        return isZero() ? 0 : negative ? -1 : 1;
    }

    @Override
    public String toString() {
        return FloatText.write(this);
    }
}
