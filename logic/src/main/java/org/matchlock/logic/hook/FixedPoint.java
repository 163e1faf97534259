package org.matchlock.logic.hook;

import static java.math.BigInteger.ZERO;

import java.math.BigInteger;

/** Elementary functions by power series, on integers that stand for multiples of 2^-bits. */
final class FixedPoint {
    private final int bits;
    private final BigInteger one;

    FixedPoint(int bits) {
        this.bits = bits;
        this.one = BigInteger.ONE.shiftLeft(bits);
    }

    int bits() {
        return bits;
    }

    BigInteger one() {
        return one;
    }

    BigInteger of(BinaryFloat x) {
        return x.inUnitsOf(-bits);
    }

    /** Truncates toward zero, so that the terms of a series reach zero whatever their sign. */
    BigInteger multiply(BigInteger a, BigInteger b) {
        BigInteger magnitude = a.multiply(b).abs().shiftRight(bits);
        return a.signum() == b.signum() ? magnitude : magnitude.negate();
    }

    BigInteger divide(BigInteger a, BigInteger b) {
        return a.shiftLeft(bits).divide(b);
    }

    BigInteger sqrt(BigInteger a) {
        return a.shiftLeft(bits).sqrt();
    }

    BigInteger pi() {
        return atan(one).shiftLeft(2);
    }

    BigInteger ln2() {
        return log(one.shiftLeft(1));
    }

    /** For x between 1/2 and 2. */
    BigInteger log(BigInteger x) {
        BigInteger z = divide(x.subtract(one), x.add(one));
        return oddSeries(z, multiply(z, z)).shiftLeft(1);
    }

    /** For x between -1 and 1. Halving the angle twice makes the series converge quickly. */
    BigInteger atan(BigInteger x) {
        BigInteger z = x;
        for (int i = 0; i < 2; i++) {
            z = divide(z, one.add(sqrt(one.add(multiply(z, z)))));
        }
        return oddSeries(z, multiply(z, z).negate()).shiftLeft(2);
    }

    /** The angle of a point other than the origin, with y not negative. */
    BigInteger angle(BigInteger y, BigInteger x) {
        BigInteger run = x.abs();
        BigInteger acute = y.compareTo(run) <= 0
                ? atan(divide(y, run))
                : pi().shiftRight(1).subtract(atan(divide(run, y)));
        return x.signum() < 0 ? pi().subtract(acute) : acute;
    }

    /** For x between -1 and 1. */
    BigInteger exp(BigInteger x) {
        BigInteger sum = ZERO;
        BigInteger term = one;
        for (long n = 1; term.signum() != 0; n++) {
            sum = sum.add(term);
            term = multiply(term, x).divide(BigInteger.valueOf(n));
        }
        return sum;
    }

    BigInteger sin(BigInteger x) {
        BigInteger reduced = x.remainder(pi().shiftLeft(1));
        BigInteger ratio = multiply(reduced, reduced).negate();
        BigInteger sum = ZERO;
        BigInteger term = reduced;
        for (long n = 2; term.signum() != 0; n += 2) {
            sum = sum.add(term);
            term = multiply(term, ratio).divide(BigInteger.valueOf(n * (n + 1)));
        }
        return sum;
    }

    BigInteger cos(BigInteger x) {
        return sin(x.add(pi().shiftRight(1)));
    }

    /** z + z·ratio/3 + z·ratio²/5 + … */
    private BigInteger oddSeries(BigInteger z, BigInteger ratio) {
        BigInteger sum = ZERO;
        BigInteger power = z;
        for (long n = 1; power.signum() != 0; n += 2) {
            sum = sum.add(power.divide(BigInteger.valueOf(n)));
            power = multiply(power, ratio);
        }
        return sum;
    }
}
