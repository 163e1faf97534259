package org.matchlock.prover.heap.pure;

import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/** The integers between two bounds. A missing bound is infinite. */
public record Range(@Nullable BigInteger low, @Nullable BigInteger high) {
    static final Range ALL = new Range(null, null);

    static Range at(BigInteger value) {
        return new Range(value, value);
    }

    Range meet(Range other) {
        return new Range(
                low == null ? other.low : other.low == null ? low : low.max(other.low),
                high == null ? other.high : other.high == null ? high : high.min(other.high));
    }

    Range plus(Range other) {
        return new Range(
                low == null || other.low == null ? null : low.add(other.low),
                high == null || other.high == null ? null : high.add(other.high));
    }

    Range times(BigInteger factor) {
        BigInteger one = low == null ? null : low.multiply(factor);
        BigInteger other = high == null ? null : high.multiply(factor);
        return factor.signum() > 0 ? new Range(one, other) : new Range(other, one);
    }

    boolean isEmpty() {
        return low != null && high != null && low.compareTo(high) > 0;
    }

    Truth isNotNegative() {
        return low != null && low.signum() >= 0
                ? Truth.TRUE
                : high != null && high.signum() < 0 ? Truth.FALSE : Truth.UNKNOWN;
    }

    boolean excludesZero() {
        return (low != null && low.signum() > 0) || (high != null && high.signum() < 0);
    }
}
