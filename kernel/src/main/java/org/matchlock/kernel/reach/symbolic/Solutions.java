package org.matchlock.kernel.reach.symbolic;

import static org.matchlock.logic.Patterns.conjuncts;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.matchlock.logic.Equals;
import org.matchlock.logic.Not;
import org.matchlock.logic.Pattern;
import org.matchlock.logic.Sort;
import org.matchlock.logic.Value;
import org.matchlock.logic.Variable;
import org.matchlock.logic.Variables;

/** Reads a predicate in normal form as {@code x = t}, where {@code x} is not in {@code t}. The two are equivalent where it is defined. */
final class Solutions {
    private Solutions() {}

    /** Only what is written as an equation for a variable. Of two variables the younger goes, so that the user's names stay. */
    static @Nullable Pair forState(Pattern formula) {
        Pattern atom = formula instanceof Not(Pattern inner) ? inner : formula;
        Variable best = null;
        for (Pattern side : atom instanceof Equals ? atom.children() : List.<Pattern>of()) {
            if (side instanceof Variable variable
                    && written(formula, variable) != null
                    && (best == null || Names.number(variable) > Names.number(best))) {
                best = variable;
            }
        }
        return best == null ? null : new Pair(best, Objects.requireNonNull(written(formula, best)));
    }

    /** A conjunct solved for one of the variables, if need be by moving the other summands across. */
    static @Nullable Pair forAny(Pattern formula, List<Variable> variables) {
        List<Pattern> parts = conjuncts(formula);
        for (boolean rearranging : List.of(false, true)) {
            for (Pattern part : parts) {
                for (Variable variable : variables) {
                    Pattern value = rearranging ? rearranged(part, variable) : written(part, variable);
                    if (value != null) {
                        return new Pair(variable, value);
                    }
                }
            }
        }
        return null;
    }

    private static @Nullable Pattern written(Pattern formula, Variable variable) {
        if (formula instanceof Not(Equals(Pattern left, Pattern right))) {
            return left.equals(variable) && right.equals(Value.TRUE) ? Value.FALSE : null;
        }
        if (formula instanceof Equals(Pattern left, Pattern right)) {
            Pattern value = left.equals(variable) ? right : right.equals(variable) ? left : variable;
            return Variables.isFree(variable, value) ? null : value;
        }
        return null;
    }

    private static @Nullable Pattern rearranged(Pattern formula, Variable variable) {
        Pattern value = formula instanceof Equals(Pattern left, Pattern right)
                        && left.sort().equals(Sort.INT)
                ? Linear.difference(left, right).solve(variable)
                : null;
        return value == null || Variables.isFree(variable, value) ? null : value;
    }
}
