package org.matchlock.kernel.reach.symbolic;

import java.math.BigInteger;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.matchlock.logic.Application;
import org.matchlock.logic.Operation;
import org.matchlock.logic.Pattern;
import org.matchlock.logic.Sort;
import org.matchlock.logic.Value;

/** Powers, shifts and masks by a constant, as the arithmetic that the solver knows. */
final class BitOperations {
    private static final int LARGEST_SHIFT = 1024;
    private static final int LARGEST_EXPONENT = 8;

    private BitOperations() {}

    /** A term that equals the call, or null. */
    static @Nullable Pattern asArithmetic(Application call) {
        if (!call.symbol().argumentSorts().equals(List.of(Sort.INT, Sort.INT))
                || !call.sort().equals(Sort.INT)
                || !(call.argument(1) instanceof Value constant)
                || constant.integer().signum() < 0) {
            return null;
        }
        Pattern operand = call.argument(0);
        BigInteger number = constant.integer();
        int small = number.min(BigInteger.valueOf(LARGEST_SHIFT + 1)).intValue();
        Pattern power = Value.number(Sort.INT, BigInteger.TWO.pow(small));
        return switch (Objects.requireNonNullElse(call.symbol().hook(), "")) {
            case "INT.shl" -> small > LARGEST_SHIFT ? null : Operation.MULTIPLY.of(operand, power);
            case "INT.shr" -> small > LARGEST_SHIFT ? null : Operation.EUCLIDEAN_DIVIDE.of(operand, power);
            case "INT.and" ->
                number.bitCount() != number.bitLength()
                        ? null
                        : Operation.EUCLIDEAN_REMAINDER.of(operand, Value.number(Sort.INT, number.add(BigInteger.ONE)));
            case "INT.pow" ->
                small > LARGEST_EXPONENT
                        ? null
                        : CollectionHooks.fold(
                                Value.number(Sort.INT, 1),
                                Collections.nCopies(small, operand),
                                (product, factor) -> Operation.MULTIPLY.of(product, factor));
            default -> null;
        };
    }
}
