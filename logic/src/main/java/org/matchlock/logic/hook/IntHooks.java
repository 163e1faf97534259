package org.matchlock.logic.hook;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.ZERO;
import static org.matchlock.logic.hook.Typed.INT;

import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/** The {@code INT} family. */
final class IntHooks {
    /** Multiplication is far slower than shifting, so powers get a fraction of the size limit. */
    private static final int POWER_COST = 8;

    private IntHooks() {}

    static @Nullable Hook find(String name) {
        return switch (name) {
            case "add" -> binary(BigInteger::add);
            case "sub" -> binary(BigInteger::subtract);
            case "mul" -> binary(IntHooks::multiply);
            case "tdiv" -> binary((a, b) -> b.signum() == 0 ? null : a.divide(b));
            case "tmod" -> binary((a, b) -> b.signum() == 0 ? null : a.remainder(b));
            case "ediv" ->
                binary((a, b) ->
                        b.signum() == 0 ? null : a.subtract(a.mod(b.abs())).divide(b));
            case "emod" -> binary((a, b) -> b.signum() == 0 ? null : a.mod(b.abs()));
            case "pow" -> binary(IntHooks::power);
            case "powmod" -> Typed.of(INT, INT, INT, IntHooks::modularPower);
            case "gcd" -> binary((a, b) -> a.signum() == 0 && b.signum() == 0 ? null : a.gcd(b));
            case "abs" -> Typed.of(INT, BigInteger::abs);
            case "min" -> binary(BigInteger::min);
            case "max" -> binary(BigInteger::max);
            case "log2" -> Typed.of(INT, a -> a.signum() > 0 ? BigInteger.valueOf(a.bitLength() - 1L) : null);
            case "not" -> Typed.of(INT, BigInteger::not);
            case "and" -> binary(BigInteger::and);
            case "or" -> binary(BigInteger::or);
            case "xor" -> binary(BigInteger::xor);
            case "shl" -> binary(IntHooks::shiftLeft);
            case "shr" -> binary((a, b) -> b.signum() < 0 ? null : a.shiftRight(Sizes.saturated(b)));
            case "bitRange" -> Typed.of(INT, INT, INT, (a, from, length) -> bitRange(a, from, length, false));
            case "signExtendBitRange" -> Typed.of(INT, INT, INT, (a, from, length) -> bitRange(a, from, length, true));
            case "eq" -> binary(BigInteger::equals);
            case "ne" -> binary((a, b) -> !a.equals(b));
            case "lt" -> binary((a, b) -> a.compareTo(b) < 0);
            case "le" -> binary((a, b) -> a.compareTo(b) <= 0);
            case "gt" -> binary((a, b) -> a.compareTo(b) > 0);
            case "ge" -> binary((a, b) -> a.compareTo(b) >= 0);
            default -> null;
        };
    }

    private static Hook binary(Typed.Function2<BigInteger, BigInteger> function) {
        return Typed.of(INT, INT, function);
    }

    private static BigInteger multiply(BigInteger a, BigInteger b) {
        Sizes.affordable((long) a.bitLength() + b.bitLength());
        return a.multiply(b);
    }

    private static @Nullable BigInteger power(BigInteger base, BigInteger exponent) {
        if (exponent.signum() <= 0) {
            return exponent.signum() == 0 ? ONE : null;
        }
        if (base.abs().compareTo(ONE) <= 0) {
            return exponent.testBit(0) ? base : base.abs();
        }
        Sizes.affordable(exponent.multiply(BigInteger.valueOf((base.abs().bitLength() - 1L) * POWER_COST)));
        return base.pow(exponent.intValueExact());
    }

    private static @Nullable BigInteger modularPower(BigInteger base, BigInteger exponent, BigInteger modulus) {
        boolean lacksInverse = exponent.signum() < 0 && !base.gcd(modulus).equals(ONE);
        return modulus.signum() == 0 || lacksInverse ? null : base.modPow(exponent, modulus.abs());
    }

    private static @Nullable BigInteger shiftLeft(BigInteger a, BigInteger distance) {
        if (distance.signum() < 0) {
            return null;
        }
        return a.signum() == 0 ? a : a.shiftLeft(Sizes.affordable(distance));
    }

    private static @Nullable BigInteger bitRange(BigInteger a, BigInteger from, BigInteger length, boolean signed) {
        if (from.signum() < 0 || length.signum() < 0) {
            return null;
        }
        BigInteger shifted = a.shiftRight(Sizes.saturated(from));
        if (Sizes.saturated(length) > shifted.bitLength() && (signed || shifted.signum() >= 0)) {
            return shifted;
        }
        int width = Sizes.affordable(length);
        if (width == 0) {
            return ZERO;
        }
        MachineInt bits = new MachineInt(width, shifted);
        return signed ? bits.signed() : bits.value();
    }
}
