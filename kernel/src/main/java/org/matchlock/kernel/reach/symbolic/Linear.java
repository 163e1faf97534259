package org.matchlock.kernel.reach.symbolic;

import java.math.BigInteger;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.matchlock.logic.Application;
import org.matchlock.logic.Operation;
import org.matchlock.logic.Pattern;
import org.matchlock.logic.Sort;
import org.matchlock.logic.Value;

/** An integer term as a constant plus multiples of its other parts. It equals the term wherever that is defined. */
final class Linear {
    private final Map<Pattern, BigInteger> multiples = new LinkedHashMap<>();
    private BigInteger constant = BigInteger.ZERO;

    static Linear difference(Pattern left, Pattern right) {
        Linear difference = new Linear();
        difference.add(left, BigInteger.ONE);
        difference.add(right, BigInteger.ONE.negate());
        return difference;
    }

    private void add(Pattern term, BigInteger factor) {
        List<Pattern> operands = term.children();
        if (term instanceof Value number) {
            constant = constant.add(factor.multiply(number.integer()));
        } else if (Operation.ADD.heads(term) || Operation.SUBTRACT.heads(term)) {
            add(operands.get(0), factor);
            add(operands.get(1), Operation.ADD.heads(term) ? factor : factor.negate());
        } else if (Operation.MULTIPLY.heads(term) && operands.get(0) instanceof Value number) {
            add(operands.get(1), factor.multiply(number.integer()));
        } else if (Operation.MULTIPLY.heads(term) && operands.get(1) instanceof Value number) {
            add(operands.get(0), factor.multiply(number.integer()));
        } else if (multiples.merge(term, factor, BigInteger::add).signum() == 0) {
            multiples.remove(term);
        }
    }

    /** The value, if nothing but the constant is left. */
    @Nullable
    BigInteger value() {
        return multiples.isEmpty() ? constant : null;
    }

    /** The only part, if there is just one. */
    @Nullable
    Pattern onlyPart() {
        return multiples.size() == 1 ? multiples.keySet().iterator().next() : null;
    }

    /** What the part equals if the whole is zero. Null unless the part counts once, with either sign. */
    @Nullable
    Pattern solve(Pattern part) {
        BigInteger factor = multiples.getOrDefault(part, BigInteger.ZERO).negate();
        if (!factor.abs().equals(BigInteger.ONE)) {
            return null;
        }
        Pattern sum = null;
        for (Map.Entry<Pattern, BigInteger> other : multiples.entrySet()) {
            if (!other.getKey().equals(part)) {
                BigInteger count = other.getValue().multiply(factor);
                BigInteger shown = sum == null ? count : count.abs();
                Pattern term = shown.equals(BigInteger.ONE)
                        ? other.getKey()
                        : Operation.MULTIPLY.of(Value.number(Sort.INT, shown), other.getKey());
                sum = sum == null ? term : (count.signum() > 0 ? Operation.ADD : Operation.SUBTRACT).of(sum, term);
            }
        }
        return sum == null ? Value.number(Sort.INT, constant.multiply(factor)) : offset(sum, constant.multiply(factor));
    }

    private static Pattern offset(Pattern base, BigInteger amount) {
        return amount.signum() == 0
                ? base
                : (amount.signum() > 0 ? Operation.ADD : Operation.SUBTRACT)
                        .of(base, Value.number(Sort.INT, amount.abs()));
    }

    /** A shorter form of a sum or product with at most one part, or null. Others stay as written, for the user's lemmas. */
    static @Nullable Pattern folded(Application term) {
        Linear whole = difference(term, Value.number(Sort.INT, 0));
        if (whole.multiples.isEmpty()) {
            return Value.number(Sort.INT, whole.constant);
        }
        Pattern part = whole.onlyPart();
        if (part == null || part.equals(term) || !BigInteger.ONE.equals(whole.multiples.get(part))) {
            return null;
        }
        boolean minimal = whole.constant.signum() != 0
                && term.arguments().contains(part)
                && (term.argument(0) instanceof Value || term.argument(1) instanceof Value);
        return minimal ? null : offset(part, whole.constant);
    }
}
