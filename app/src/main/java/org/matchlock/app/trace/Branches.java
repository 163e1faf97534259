package org.matchlock.app.trace;

import static org.matchlock.logic.Patterns.conjuncts;

import java.util.List;
import org.matchlock.kernel.reach.symbolic.Constructors;
import org.matchlock.logic.Application;
import org.matchlock.logic.Domain;
import org.matchlock.logic.Equals;
import org.matchlock.logic.Exists;
import org.matchlock.logic.Not;
import org.matchlock.logic.Pattern;
import org.matchlock.logic.Symbol;
import org.matchlock.prover.reach.Explorer;
import org.matchlock.prover.reach.Node;

/**
 * The branches of a symbolic step that the machine could take. Symbolic execution must allow for a number being equal to a term
 * with {@code anywhere} rules, but in a run it never matches one.
 */
public final class Branches {
    private Branches() {}

    public static List<Node> of(Explorer explorer, Node node) {
        return explorer.step(node).stream()
                .filter(child -> conjuncts(child.cause().condition()).stream().noneMatch(Branches::isMismatch))
                .toList();
    }

    /** Whether the fact only rules out such a match. */
    static boolean isVacuous(Pattern fact) {
        if (!(fact instanceof Not(Pattern denied))) {
            return false;
        }
        Pattern body = denied;
        while (body instanceof Exists exists) {
            body = exists.body();
        }
        return conjuncts(body).stream().anyMatch(Branches::isMismatch);
    }

    private static boolean isMismatch(Pattern condition) {
        return condition instanceof Equals(Pattern left, Pattern right)
                && (isMismatch(left, right) || isMismatch(right, left));
    }

    private static boolean isMismatch(Pattern value, Pattern written) {
        return Constructors.core(value).sort().domain() != Domain.FREE
                && Constructors.core(written) instanceof Application term
                && term.sort().domain() == Domain.FREE
                && term.symbol().kind() == Symbol.Kind.FUNCTION
                && term.symbol().operation() == null
                && !term.symbol().attributes().has("function");
    }
}
