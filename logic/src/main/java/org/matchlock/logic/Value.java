package org.matchlock.logic;

import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A domain value: one element, distinct from every other value of its sort.
 *
 * <p>The content is immutable and compared by {@code equals}: a {@code Boolean}, a {@code BigInteger} for naturals and
 * integers, a {@link Rational} for reals, and a {@code String} for strings, tokens and the elements of finite models.
 * Collections are values only while they are being evaluated; in a theory they are terms.
 */
public record Value(Sort sort, Object content) implements Pattern {
    public static final Value TRUE = new Value(Sort.BOOL, true);
    public static final Value FALSE = new Value(Sort.BOOL, false);

    public Value {
        Structure.requireDefinite(sort);
        boolean fits = switch (sort.domain()) {
            case BOOL -> content instanceof Boolean;
            case NAT -> content instanceof BigInteger number && number.signum() >= 0;
            case INT -> content instanceof BigInteger;
            case REAL -> content instanceof Rational;
            case SEQ -> content instanceof List;
            case SET -> content instanceof Set;
            case MULTISET, MAP, HEAP -> content instanceof Map;
            default -> true;
        };
        if (!fits) {
            throw new IllSorted(content + " is no value of sort " + sort);
        }
    }

    public static Value of(boolean truth) {
        return truth ? TRUE : FALSE;
    }

    /** The whole number as a natural, an integer or a real. */
    public static Value number(Sort sort, BigInteger number) {
        return new Value(sort, sort.domain() == Domain.REAL ? Rational.of(number) : number);
    }

    public static Value number(Sort sort, long number) {
        return number(sort, BigInteger.valueOf(number));
    }

    public BigInteger integer() {
        return (BigInteger) content;
    }

    @Override
    public List<Pattern> children() {
        return List.of();
    }

    @Override
    public Pattern withChildren(List<Pattern> children) {
        return this;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Value that && content.equals(that.content) && sort.equals(that.sort);
    }

    @Override
    public int hashCode() {
        return content.hashCode();
    }

    @Override
    public String toString() {
        return content.toString();
    }
}
