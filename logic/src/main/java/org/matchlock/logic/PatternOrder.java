package org.matchlock.logic;

import java.math.BigInteger;
import java.util.List;

/** A fixed order on patterns, the same in every run, for arranging the operands of commutative symbols. */
public final class PatternOrder {
    private PatternOrder() {}

    public static int compare(Pattern left, Pattern right) {
        int byKind = Integer.compare(rank(left), rank(right));
        if (byKind != 0) {
            return byKind;
        }
        if (left instanceof Value one
                && right instanceof Value other
                && one.content() instanceof BigInteger
                && other.content() instanceof BigInteger) {
            return one.integer().compareTo(other.integer());
        }
        int order = label(left).compareTo(label(right));
        List<Pattern> ones = left.children();
        List<Pattern> others = right.children();
        for (int i = 0; order == 0 && i < Math.min(ones.size(), others.size()); i++) {
            order = compare(ones.get(i), others.get(i));
        }
        order = order != 0 ? order : Integer.compare(ones.size(), others.size());
        return order != 0 ? order : left.sort().name().compareTo(right.sort().name());
    }

    /** Structure comes before variables, and constraints last, as people write them. */
    private static int rank(Pattern pattern) {
        if (pattern.isPredicate()) {
            return 5;
        }
        if (pattern instanceof Value value) {
            return value.content() instanceof BigInteger ? 0 : 1;
        }
        return pattern instanceof Application ? 2 : pattern instanceof AnyVariable ? 3 : 4;
    }

    private static String label(Pattern pattern) {
        if (pattern instanceof Application application) {
            Operation operation = application.symbol().operation();
            return operation == null ? application.symbol().name() : operation.name();
        }
        return pattern instanceof Value || pattern instanceof AnyVariable
                ? pattern.toString()
                : pattern.getClass().getName();
    }
}
