package org.matchlock.logic;

import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Whether a pattern grows when one of its parts does. */
public final class Polarity {
    private Polarity() {}

    /** Whether each free occurrence of the variable is under an even number of negations, and in no equivalence. */
    public static boolean isPositive(SetVariable variable, Pattern pattern) {
        return occursOnly(true, pattern, variable::equals, variable);
    }

    /** The same for the applications of some symbols. */
    public static boolean isPositive(Set<Symbol> symbols, Pattern pattern) {
        return occursOnly(
                true, pattern, part -> part instanceof Application call && symbols.contains(call.symbol()), null);
    }

    private static boolean occursOnly(
            boolean positively, Pattern pattern, Predicate<Pattern> target, @Nullable SetVariable variable) {
        if (target.test(pattern) && !positively) {
            return false;
        }
        if (pattern instanceof Binder binder && binder.variable().equals(variable)) {
            return true;
        }
        boolean bothWays = pattern instanceof Iff || pattern instanceof Equals;
        List<Pattern> children = pattern.children();
        for (int i = 0; i < children.size(); i++) {
            boolean flips = pattern instanceof Not || (pattern instanceof Implies && i == 0);
            if (!occursOnly(positively != flips, children.get(i), target, variable)
                    || (bothWays && !occursOnly(!positively, children.get(i), target, variable))) {
                return false;
            }
        }
        return true;
    }
}
