package org.matchlock.kernel.rules;

import static org.matchlock.logic.Patterns.BOTTOM;
import static org.matchlock.logic.Patterns.TOP;

import org.matchlock.logic.And;
import org.matchlock.logic.Deadline;
import org.matchlock.logic.Iff;
import org.matchlock.logic.Implies;
import org.matchlock.logic.Not;
import org.matchlock.logic.Or;
import org.matchlock.logic.Pattern;

/** Decides propositional tautologies by splitting on one atom at a time. */
final class Tautologies {
    private Tautologies() {}

    static boolean holds(Pattern pattern, Deadline deadline) {
        // Atoms are opened up only when that is needed, since it copies both sides of each equivalence.
        return splits(pattern, deadline) || splits(CoreSyntax.expand(pattern), deadline);
    }

    private static boolean splits(Pattern formula, Deadline deadline) {
        deadline.check();
        if (formula.equals(TOP) || formula.equals(BOTTOM)) {
            return formula.equals(TOP);
        }
        Pattern atom = formula;
        while (isConnective(atom) && !atom.children().isEmpty()) {
            atom = atom.children().get(0);
        }
        boolean isConstant = atom.equals(TOP) || atom.equals(BOTTOM) || isConnective(atom);
        return isConstant
                ? splits(assign(formula, TOP, TOP), deadline)
                : splits(assign(formula, atom, TOP), deadline) && splits(assign(formula, atom, BOTTOM), deadline);
    }

    private static Pattern assign(Pattern formula, Pattern atom, Pattern truth) {
        if (isConnective(formula)) {
            return NormalForm.withoutConstants(formula.map(part -> assign(part, atom, truth)));
        }
        return formula.equals(atom) ? truth : formula;
    }

    private static boolean isConnective(Pattern pattern) {
        return pattern instanceof Not
                || pattern instanceof And
                || pattern instanceof Or
                || pattern instanceof Implies
                || pattern instanceof Iff;
    }
}
