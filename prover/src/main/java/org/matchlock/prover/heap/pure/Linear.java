package org.matchlock.prover.heap.pure;

import static org.matchlock.logic.Patterns.BOTTOM;
import static org.matchlock.logic.Patterns.equal;
import static org.matchlock.logic.Patterns.isTrue;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.matchlock.logic.Application;
import org.matchlock.logic.Domain;
import org.matchlock.logic.Operation;
import org.matchlock.logic.Pattern;
import org.matchlock.logic.PatternOrder;
import org.matchlock.logic.Sort;
import org.matchlock.logic.Value;

/** A sum of multiples of terms, and a constant, over the integers. The terms are in a fixed order. */
public record Linear(Map<Pattern, BigInteger> terms, BigInteger constant) {
    public static Linear of(long constant) {
        return new Linear(Map.of(), BigInteger.valueOf(constant));
    }

    public static boolean isWhole(Sort sort) {
        return sort.domain() == Domain.INT || sort.domain() == Domain.NAT;
    }

    /** Reads a functional term of a whole-number sort. */
    public static Linear of(Pattern term) {
        if (term instanceof Value value) {
            return new Linear(Map.of(), value.integer());
        }
        Operation operation =
                term instanceof Application application ? application.symbol().operation() : null;
        if (operation == Operation.ADD || operation == Operation.SUBTRACT || operation == Operation.MULTIPLY) {
            Linear left = of(term.children().getFirst());
            Linear right = of(term.children().getLast());
            if (operation != Operation.MULTIPLY) {
                return operation == Operation.ADD ? left.plus(right) : left.minus(right);
            }
            if (left.isConstant() || right.isConstant()) {
                return left.isConstant() ? right.times(left.constant) : left.times(right.constant);
            }
        } else if (operation == Operation.NEGATE || operation == Operation.WIDEN) {
            Linear operand = of(term.children().getFirst());
            return operation == Operation.NEGATE ? operand.negated() : operand;
        }
        return new Linear(Map.of(term, BigInteger.ONE), BigInteger.ZERO);
    }

    public boolean isConstant() {
        return terms.isEmpty();
    }

    public Linear plus(Linear other) {
        if (isConstant() || other.isConstant()) {
            return new Linear(isConstant() ? other.terms : terms, constant.add(other.constant));
        }
        Map<Pattern, BigInteger> sum = new TreeMap<>(PatternOrder::compare);
        sum.putAll(terms);
        other.terms.forEach((term, factor) -> sum.merge(term, factor, BigInteger::add));
        sum.values().removeIf(factor -> factor.signum() == 0);
        return new Linear(new LinkedHashMap<>(sum), constant.add(other.constant));
    }

    public Linear minus(Linear other) {
        return plus(other.negated());
    }

    public Linear negated() {
        return times(BigInteger.ONE.negate());
    }

    public Linear times(BigInteger scale) {
        Map<Pattern, BigInteger> scaled = new LinkedHashMap<>();
        if (scale.signum() != 0) {
            terms.forEach((term, factor) -> scaled.put(term, factor.multiply(scale)));
        }
        return new Linear(scaled, constant.multiply(scale));
    }

    /** The greatest common divisor of the factors, with the sign of the first. There must be one. */
    public BigInteger scale() {
        BigInteger divisor = BigInteger.ZERO;
        for (BigInteger factor : terms.values()) {
            divisor = divisor.gcd(factor);
        }
        return terms.values().iterator().next().signum() < 0 ? divisor.negate() : divisor;
    }

    /** The terms alone, divided by {@link #scale}: the same for all sums that bound the same quantity. */
    public Linear direction() {
        BigInteger scale = scale();
        Map<Pattern, BigInteger> divided = new LinkedHashMap<>();
        terms.forEach((term, factor) -> divided.put(term, factor.divide(scale)));
        return new Linear(divided, BigInteger.ZERO);
    }

    /** The sum at the sort, which is partial if it subtracts naturals; null if its terms do not fit the sort. */
    public @Nullable Pattern term(Sort sort) {
        if (isConstant()) {
            return sort.domain() == Domain.NAT && constant.signum() < 0 ? BOTTOM : Value.number(sort, constant);
        }
        List<Pattern> added = new ArrayList<>();
        List<Pattern> taken = new ArrayList<>();
        for (Map.Entry<Pattern, BigInteger> entry : terms.entrySet()) {
            Pattern term = entry.getKey();
            if (!term.sort().equals(sort)) {
                if (term.sort().domain() != Domain.NAT || sort.domain() != Domain.INT) {
                    return null;
                }
                term = Operation.WIDEN.at(sort, term);
            }
            BigInteger size = entry.getValue().abs();
            (entry.getValue().signum() > 0 ? added : taken)
                    .add(size.equals(BigInteger.ONE) ? term : Operation.MULTIPLY.of(Value.number(sort, size), term));
        }
        if (constant.signum() != 0) {
            (constant.signum() > 0 ? added : taken).add(Value.number(sort, constant.abs()));
        }
        Pattern sum = added.stream().reduce(Operation.ADD::of).orElse(Value.number(sort, 0));
        return taken.stream().reduce(sum, Operation.SUBTRACT::of);
    }

    /** The sum as an integer term. */
    public Pattern term() {
        Sort sort = terms.keySet().stream()
                .map(Pattern::sort)
                .filter(one -> one.domain() == Domain.INT)
                .findFirst()
                .orElse(Sort.INT);
        return Objects.requireNonNull(term(sort));
    }

    public Pattern isNotNegative() {
        Pattern sum = term();
        return isConstant()
                ? Terms.of(constant.signum() >= 0)
                : isTrue(Operation.LESS_EQUAL.of(Value.number(sum.sort(), 0), sum));
    }

    public Pattern isZero() {
        Pattern sum = term();
        return isConstant() ? Terms.of(constant.signum() == 0) : equal(sum, Value.number(sum.sort(), 0));
    }
}
