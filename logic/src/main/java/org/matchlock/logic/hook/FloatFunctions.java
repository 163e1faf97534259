package org.matchlock.logic.hook;

import java.math.BigInteger;

/**
 * The transcendental functions. Each is computed to more than twice the precision and then rounded once, so a result
 * is the nearest number unless the true value is extraordinarily close to a tie.
 */
final class FloatFunctions {
    private static final int GUARD_BITS = 96;
    private static final int MAX_WORKING_BITS = 1 << 15;
    private static final int MAX_EXACT_POWER_BITS = 1 << 16;

    private FloatFunctions() {}

    static BinaryFloat exp(BinaryFloat x) {
        FloatFormat format = x.format();
        if (x.isNaN()) {
            return x;
        }
        if (x.isInfinite() || x.magnitude() > FloatFormat.MAX_EXPONENT_BITS) {
            return x.negative() ? format.zero(false) : format.infinity(false);
        }
        FixedPoint fixed = workingPrecision(format, FloatFormat.MAX_EXPONENT_BITS);
        return exp(format, fixed, fixed.of(x));
    }

    private static BinaryFloat exp(FloatFormat format, FixedPoint fixed, BigInteger x) {
        BigInteger[] doublings = x.divideAndRemainder(fixed.ln2());
        if (doublings[0].bitLength() > FloatFormat.MAX_EXPONENT_BITS + 1) {
            return x.signum() < 0 ? format.zero(false) : format.infinity(false);
        }
        return format.round(fixed.exp(doublings[1]), doublings[0].longValue() - fixed.bits());
    }

    static BinaryFloat log(BinaryFloat x) {
        if (x.isZero()) {
            return x.format().infinity(true);
        }
        if (x.negative() || !x.isFinite()) {
            return x.negative() ? x.format().nan() : x;
        }
        FixedPoint fixed = workingPrecision(x.format(), 0);
        return x.format().round(log(fixed, x), -fixed.bits());
    }

    private static BigInteger log(FixedPoint fixed, BinaryFloat x) {
        BigInteger betweenOneAndTwo = x.inUnitsOf(x.magnitude() - fixed.bits());
        return fixed.log(betweenOneAndTwo).add(fixed.ln2().multiply(BigInteger.valueOf(x.magnitude())));
    }

    static BinaryFloat pow(BinaryFloat x, BinaryFloat y) {
        FloatFormat format = x.format();
        if (y.isZero() || x.equals(format.one())) {
            return format.one();
        }
        boolean isComplex = x.negative() && x.isFinite() && !x.isZero() && y.isFinite() && !y.isInteger();
        if (x.isNaN() || y.isNaN() || isComplex) {
            return format.nan();
        }
        return positivePow(x.abs(), y).withSign(x.negative() && y.isOddInteger());
    }

    private static BinaryFloat positivePow(BinaryFloat x, BinaryFloat y) {
        FloatFormat format = x.format();
        int fromOne = x.compareValue(format.one());
        if (fromOne == 0) {
            return x;
        }
        int hugeExponent = format.precision() + FloatFormat.MAX_EXPONENT_BITS + 2;
        if (x.isZero() || x.isInfinite() || y.isInfinite() || y.magnitude() > hugeExponent) {
            return (fromOne > 0) == y.negative() ? format.zero(false) : format.infinity(false);
        }
        // Only whole powers commonly land on a tie, which no approximation could round correctly.
        if (y.isInteger()
                && y.magnitude() < 12
                && x.significand().bitLength() << y.magnitude() < MAX_EXACT_POWER_BITS) {
            int n = y.abs().inUnitsOf(0).intValue();
            BigInteger power = x.significand().pow(n);
            return y.negative()
                    ? format.roundQuotient(BigInteger.ONE, power, -x.exponent() * n)
                    : format.round(power, x.exponent() * n);
        }
        FixedPoint fixed = workingPrecision(format, hugeExponent);
        return exp(format, fixed, fixed.multiply(fixed.of(y), log(fixed, x)));
    }

    static BinaryFloat sin(BinaryFloat x) {
        return x.isZero() ? x : periodic(x, FixedPoint::sin);
    }

    static BinaryFloat cos(BinaryFloat x) {
        return periodic(x, FixedPoint::cos);
    }

    static BinaryFloat tan(BinaryFloat x) {
        return x.isZero() ? x : periodic(x, (fixed, angle) -> fixed.divide(fixed.sin(angle), fixed.cos(angle)));
    }

    static BinaryFloat asin(BinaryFloat x) {
        return onUnitInterval(x.abs(), (fixed, y) -> fixed.angle(y, otherLeg(fixed, y)))
                .withSign(x.negative());
    }

    static BinaryFloat acos(BinaryFloat x) {
        return onUnitInterval(x, (fixed, run) -> fixed.angle(otherLeg(fixed, run), run));
    }

    static BinaryFloat atan(BinaryFloat x) {
        return atan2(x, x.format().one());
    }

    static BinaryFloat atan2(BinaryFloat y, BinaryFloat x) {
        FloatFormat format = y.format();
        if (y.isNaN() || x.isNaN()) {
            return format.nan();
        }
        boolean isOnAnAxisOrDiagonal = y.isZero() || y.isInfinite() || x.isZero() || x.isInfinite();
        FixedPoint fixed =
                workingPrecision(format, isOnAnAxisOrDiagonal ? 0 : Math.max(0, x.magnitude() - y.magnitude()));
        BigInteger angle;
        if (isOnAnAxisOrDiagonal) {
            boolean rises = y.isInfinite() || (x.isZero() && !y.isZero());
            boolean runs = x.isInfinite() || !rises;
            BigInteger run = x.negative() ? fixed.one().negate() : fixed.one();
            angle = fixed.angle(rises ? fixed.one() : BigInteger.ZERO, runs ? run : BigInteger.ZERO);
        } else {
            long unit = Math.max(x.magnitude(), y.magnitude()) - fixed.bits();
            angle = fixed.angle(y.abs().inUnitsOf(unit), x.inUnitsOf(unit));
        }
        return format.round(angle, -fixed.bits()).withSign(y.negative());
    }

    private interface Series {
        BigInteger at(FixedPoint fixed, BigInteger x);
    }

    private static BinaryFloat periodic(BinaryFloat x, Series series) {
        return x.isFinite() ? evaluate(x, series) : x.format().nan();
    }

    private static BinaryFloat onUnitInterval(BinaryFloat x, Series series) {
        return x.isNaN() || x.abs().compareValue(x.format().one()) > 0
                ? x.format().nan()
                : evaluate(x, series);
    }

    private static BinaryFloat evaluate(BinaryFloat x, Series series) {
        FixedPoint fixed = workingPrecision(x.format(), Math.abs(x.magnitude()));
        return x.format().round(series.at(fixed, fixed.of(x)), -fixed.bits());
    }

    private static BigInteger otherLeg(FixedPoint fixed, BigInteger leg) {
        return fixed.sqrt(fixed.one().subtract(fixed.multiply(leg, leg)));
    }

    /** Extra bits make up for arguments or results that are far from 1. */
    private static FixedPoint workingPrecision(FloatFormat format, long extraBits) {
        long bits = 3L * format.precision() + GUARD_BITS + extraBits;
        if (bits > MAX_WORKING_BITS) {
            throw new HookLimitException("the result needs more than " + MAX_WORKING_BITS + " bits to compute");
        }
        return new FixedPoint((int) bits);
    }
}
