package org.matchlock.kernel.reach.symbolic;

import org.matchlock.logic.Pattern;
import org.matchlock.logic.Sort;
import org.matchlock.logic.Variable;
import org.matchlock.logic.Variables;

/** Fresh variables. Each has a number above those of all the generated variables in a state, so it is new there. */
public final class Names {
    private static final char MARK = '%';

    private long last;

    Names(long last) {
        this.last = last;
    }

    public static boolean isGenerated(Variable variable) {
        return number(variable) > 0;
    }

    /** The name without its number. */
    public static String stem(Variable variable) {
        return isGenerated(variable)
                ? variable.name().substring(0, variable.name().lastIndexOf(MARK))
                : variable.name();
    }

    /** When the variable was generated, or zero if it was not. */
    public static long number(Variable variable) {
        String name = variable.name();
        int mark = name.lastIndexOf(MARK);
        try {
            return mark < 0 ? 0 : Long.parseLong(name, mark + 1, name.length(), 10);
        } catch (NumberFormatException e) {
            return 0;
        }
    }

    long last() {
        return last;
    }

    public Variable like(Variable variable) {
        return fresh(stem(variable), variable.sort());
    }

    public Variable fresh(String stem, Sort sort) {
        last = Math.incrementExact(last);
        return new Variable(stem + MARK + last, sort);
    }

    /** Keeps later variables apart from those of a pattern that comes from outside. */
    public void avoid(Pattern pattern) {
        for (Variable variable : Variables.free(pattern)) {
            last = Math.max(last, number(variable));
        }
    }
}
