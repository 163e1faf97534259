package org.matchlock.logic.hook;

import java.math.BigInteger;
import java.math.RoundingMode;
import org.jspecify.annotations.Nullable;

/** The algebraic operations of IEEE 754, exactly rounded into the format of the first argument. */
final class FloatArithmetic {
    private FloatArithmetic() {}

    static BinaryFloat add(BinaryFloat a, BinaryFloat b) {
        FloatFormat format = a.format();
        if (a.isNaN() || b.isNaN() || (a.isInfinite() && b.isInfinite() && a.negative() != b.negative())) {
            return format.nan();
        }
        if (a.isZero() && b.isZero()) {
            return format.zero(a.negative() && b.negative());
        }
        if (a.isInfinite() || b.isZero()) {
            return a;
        }
        if (b.isInfinite() || a.isZero()) {
            return format.round(b);
        }
        return a.magnitude() >= b.magnitude() ? addRegular(format, a, b) : addRegular(format, b, a);
    }

    private static BinaryFloat addRegular(FloatFormat format, BinaryFloat larger, BinaryFloat smaller) {
        // Far below the last bit only the sign of the smaller number matters, so exponents of any size are cheap.
        long far = Math.min(larger.exponent(), larger.magnitude() - format.precision()) - 3;
        if (smaller.magnitude() < far) {
            return format.round(larger.inUnitsOf(far).add(BigInteger.valueOf(smaller.negative() ? -1 : 1)), far);
        }
        long unit = Math.min(larger.exponent(), smaller.exponent());
        return format.round(larger.inUnitsOf(unit).add(smaller.inUnitsOf(unit)), unit);
    }

    static BinaryFloat multiply(BinaryFloat a, BinaryFloat b) {
        FloatFormat format = a.format();
        boolean negative = a.negative() != b.negative();
        if (a.isNaN() || b.isNaN()) {
            return format.nan();
        }
        if (a.isInfinite() || b.isInfinite()) {
            return a.isZero() || b.isZero() ? format.nan() : format.infinity(negative);
        }
        return format.round(a.significand().multiply(b.significand()), a.exponent() + b.exponent())
                .withSign(negative);
    }

    static BinaryFloat divide(BinaryFloat a, BinaryFloat b) {
        FloatFormat format = a.format();
        boolean negative = a.negative() != b.negative();
        if (a.isNaN() || b.isNaN() || (a.isInfinite() && b.isInfinite()) || (a.isZero() && b.isZero())) {
            return format.nan();
        }
        if (a.isInfinite() || b.isZero()) {
            return format.infinity(negative);
        }
        if (a.isZero() || b.isInfinite()) {
            return format.zero(negative);
        }
        return format.roundQuotient(a.significand(), b.significand(), a.exponent() - b.exponent())
                .withSign(negative);
    }

    /** What is left after taking away the multiple of b that is nearest to a. */
    static BinaryFloat remainder(BinaryFloat a, BinaryFloat b) {
        if (!a.isFinite() || b.isNaN() || b.isZero()) {
            return a.format().nan();
        }
        if (a.isZero() || b.isInfinite() || a.magnitude() < b.magnitude() - 1) {
            return a;
        }
        long unit = Math.min(a.exponent(), b.exponent());
        BigInteger divisor = b.abs().inUnitsOf(unit);
        BigInteger[] division = a.abs().inUnitsOf(unit).divideAndRemainder(divisor);
        int fromHalf = division[1].shiftLeft(1).compareTo(divisor);
        boolean isNearerAbove = fromHalf > 0 || (fromHalf == 0 && division[0].testBit(0));
        BinaryFloat rest = a.format().round(isNearerAbove ? division[1].subtract(divisor) : division[1], unit);
        return a.negative() ? rest.negate() : rest;
    }

    static @Nullable BinaryFloat root(BinaryFloat x, BigInteger degree) {
        FloatFormat format = x.format();
        if (degree.signum() < 0) {
            return null;
        }
        if (x.isNaN() || degree.signum() == 0 || (x.negative() && !x.isZero() && !degree.testBit(0))) {
            return format.nan();
        }
        if (x.isZero() || x.isInfinite()) {
            return x;
        }
        int n = Sizes.affordable(degree);
        int padding = Sizes.affordable((format.precision() + 3L) * n * Long.SIZE) / Long.SIZE;
        long unit = Math.floorDiv(x.exponent() - padding, n);
        BigInteger radicand = x.abs().inUnitsOf(unit * n);
        BigInteger root = integerRoot(radicand, n);
        return format.round(root.pow(n).equals(radicand) ? root : root.setBit(0), unit)
                .withSign(x.negative());
    }

    /** The floor of the n-th root, a bit at a time. */
    private static BigInteger integerRoot(BigInteger radicand, int n) {
        if (n == 2) {
            return radicand.sqrt();
        }
        BigInteger root = BigInteger.ZERO;
        for (int bit = radicand.bitLength() / n; bit >= 0; bit--) {
            if (root.setBit(bit).pow(n).compareTo(radicand) <= 0) {
                root = root.setBit(bit);
            }
        }
        return root;
    }

    /** Rounds to a whole number, by FLOOR, CEILING or DOWN. */
    static BinaryFloat toIntegral(BinaryFloat x, RoundingMode mode) {
        if (!x.isFinite() || x.isInteger()) {
            return x;
        }
        boolean isOutward = mode == (x.negative() ? RoundingMode.FLOOR : RoundingMode.CEILING);
        BigInteger truncated = x.abs().inUnitsOf(0);
        return x.format()
                .round(isOutward ? truncated.add(BigInteger.ONE) : truncated, 0)
                .withSign(x.negative());
    }

    static @Nullable BigInteger nearestInteger(BinaryFloat x) {
        if (!x.isFinite()) {
            return null;
        }
        if (x.isInteger()) {
            return x.inUnitsOf(0);
        }
        BigInteger magnitude = FloatFormat.dropBits(x.significand(), -x.exponent());
        return x.negative() ? magnitude.negate() : magnitude;
    }

    /** The greater or the lesser number. NaN loses to any other, and −0 counts as below +0. */
    static BinaryFloat extreme(BinaryFloat a, BinaryFloat b, boolean greater) {
        if (a.isNaN() || b.isNaN()) {
            return a.isNaN() ? a.format().round(b) : a;
        }
        int order = a.isZero() && b.isZero() ? Boolean.compare(b.negative(), a.negative()) : a.compareValue(b);
        return (order > 0) == greater ? a : a.format().round(b);
    }
}
