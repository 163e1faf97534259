package org.matchlock.kernel.reach.symbolic;

import static org.matchlock.logic.Patterns.BOTTOM;
import static org.matchlock.logic.Patterns.TOP;
import static org.matchlock.logic.Patterns.and;
import static org.matchlock.logic.Patterns.conjuncts;
import static org.matchlock.logic.Patterns.disjuncts;
import static org.matchlock.logic.Patterns.not;
import static org.matchlock.logic.Patterns.or;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.matchlock.logic.And;
import org.matchlock.logic.Bottom;
import org.matchlock.logic.Not;
import org.matchlock.logic.Or;
import org.matchlock.logic.Pattern;
import org.matchlock.logic.Top;

/** Propositional connectives on predicates, which absorb top, bottom, repeats and complementary operands. */
public final class Connectives {
    private Connectives() {}

    public static boolean isTop(Pattern formula) {
        return formula instanceof Top;
    }

    public static boolean isBottom(Pattern formula) {
        return formula instanceof Bottom;
    }

    public static boolean isDecided(Pattern formula) {
        return isTop(formula) || isBottom(formula);
    }

    public static Pattern negate(Pattern formula) {
        if (formula instanceof Or(List<Pattern> cases)) {
            List<Pattern> none = new ArrayList<>();
            for (Pattern each : cases) {
                none.add(negate(each));
            }
            return all(none);
        }
        return formula instanceof Not(Pattern inner)
                ? inner
                : isTop(formula) ? BOTTOM : isBottom(formula) ? TOP : not(formula);
    }

    public static Pattern all(Pattern... formulas) {
        return all(List.of(formulas));
    }

    public static Pattern all(List<Pattern> formulas) {
        if (formulas.size() <= 1) {
            return formulas.isEmpty() ? TOP : formulas.get(0);
        }
        Set<Pattern> parts = new LinkedHashSet<>(conjuncts(new And(formulas)));
        return parts.contains(BOTTOM) || hasComplements(parts) ? BOTTOM : and(parts);
    }

    public static Pattern any(Pattern... formulas) {
        return any(List.of(formulas));
    }

    public static Pattern any(List<Pattern> formulas) {
        if (formulas.size() <= 1) {
            return formulas.isEmpty() ? BOTTOM : formulas.get(0);
        }
        Set<Pattern> parts = new LinkedHashSet<>(disjuncts(new Or(formulas)));
        return parts.contains(TOP) || hasComplements(parts) ? TOP : or(parts);
    }

    static Pattern ifThenElse(Pattern condition, Pattern yes, Pattern no) {
        return yes.equals(no) ? yes : any(all(condition, yes), all(negate(condition), no));
    }

    private static boolean hasComplements(Set<Pattern> parts) {
        for (Pattern part : parts) {
            if (part instanceof Not(Pattern inner) && parts.contains(inner)) {
                return true;
            }
        }
        return false;
    }
}
