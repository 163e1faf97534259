package org.matchlock.logic;

import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** What the kinds of pattern share: sort checks, equality up to bound names, and a debugging text. */
final class Structure {
    private static final int SHAPE_DEPTH = 5;

    private Structure() {}

    static Sort commonSort(List<Pattern> operands) {
        for (Pattern operand : operands) {
            Sort sort = operand.sort();
            if (!sort.isAny()) {
                return sort;
            }
        }
        return Sort.ANY;
    }

    static void requireOneSort(List<Pattern> operands) {
        Sort sort = commonSort(operands);
        for (Pattern operand : sort.isAny() ? List.<Pattern>of() : operands) {
            requireSort(operand, sort);
        }
    }

    static void requireSort(Pattern pattern, Sort expected) {
        if (!pattern.sort().fits(expected)) {
            throw new IllSorted(pattern + " has sort " + pattern.sort() + ", not " + expected);
        }
    }

    static void requireFixpoint(SetVariable variable, Pattern body) {
        requireSort(body, variable.sort());
        if (!Polarity.isPositive(variable, body)) {
            throw new IllSorted(variable + " must occur positively under its fixpoint");
        }
    }

    static void requireDefinite(Sort sort) {
        if (sort.isAny()) {
            throw new IllSorted("a variable or a value needs a definite sort");
        }
    }

    static boolean sameConnective(Pattern pattern, @Nullable Object other) {
        return other instanceof Pattern that
                && pattern.getClass() == that.getClass()
                && pattern.children().equals(that.children());
    }

    static int connectiveHash(Pattern pattern) {
        return 31 * pattern.getClass().getName().hashCode() + pattern.children().hashCode();
    }

    static boolean sameBinder(Binder binder, @Nullable Object other) {
        if (!(other instanceof Binder that) || binder.getClass() != that.getClass()) {
            return false;
        }
        if (binder.variable().equals(that.variable())) {
            return binder.body().equals(that.body());
        }
        return binder.variable().sort().equals(that.variable().sort())
                && !Variables.isFree(that.variable(), binder.body())
                && binder.instantiate(that.variable()).equals(that.body());
    }

    /** A hash that ignores the names of variables, so that renaming a bound one keeps it. */
    static int shapeHash(Pattern pattern) {
        return shapeHash(pattern, SHAPE_DEPTH);
    }

    private static int shapeHash(Pattern pattern, int depth) {
        int hash = pattern instanceof Application application
                ? application.symbol().hashCode()
                : pattern instanceof Value
                        ? pattern.hashCode()
                        : pattern.getClass().getName().hashCode();
        for (Pattern child : depth == 0 ? List.<Pattern>of() : pattern.children()) {
            hash = 31 * hash + shapeHash(child, depth - 1);
        }
        return hash;
    }

    static String infix(String operator, List<Pattern> operands) {
        return operands.stream().map(Pattern::toString).collect(Collectors.joining(" " + operator + " ", "(", ")"));
    }
}
