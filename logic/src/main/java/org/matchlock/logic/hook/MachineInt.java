package org.matchlock.logic.hook;

import java.math.BigInteger;

/**
 * An integer modulo 2^width.
 *
 * @param value any integer, which is reduced to its unsigned representative
 */
public record MachineInt(int width, BigInteger value) {
    public MachineInt {
        if (width <= 0) {
            throw new HookLimitException("a machine integer needs a positive width");
        }
        if (value.signum() < 0 || value.bitLength() > width) {
            value = value.and(BigInteger.ONE.shiftLeft(width).subtract(BigInteger.ONE));
        }
    }

    /** The value in two's complement. */
    public BigInteger signed() {
        return value.testBit(width - 1) ? value.subtract(BigInteger.ONE.shiftLeft(width)) : value;
    }

    @Override
    public String toString() {
        return value + "p" + width;
    }
}
