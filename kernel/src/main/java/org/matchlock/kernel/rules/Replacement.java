package org.matchlock.kernel.rules;

import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.matchlock.logic.And;
import org.matchlock.logic.AnyVariable;
import org.matchlock.logic.Application;
import org.matchlock.logic.Binder;
import org.matchlock.logic.FreshNames;
import org.matchlock.logic.Pattern;
import org.matchlock.logic.Symbol;

/** Recognises φ[from/x] and φ[to/x] for some φ. */
record Replacement(Pattern from, Pattern to) {
    boolean turns(Pattern before, Pattern after) {
        if (CoreSyntax.same(before, after) || (CoreSyntax.same(before, from) && CoreSyntax.same(after, to))) {
            return true;
        }
        if (before.getClass() != after.getClass() || before.children().isEmpty()) {
            return false;
        }
        if (before instanceof Binder one && after instanceof Binder other) {
            // A fresh name cannot be captured by either side of the equation.
            AnyVariable fresh = one.variable()
                    .renamed(FreshNames.avoiding(from, to, before, after).name("x"));
            return fresh.sort().equals(other.variable().sort())
                    && turns(one.instantiate(fresh), other.instantiate(fresh));
        }
        if (before instanceof And) {
            return pairwise(CoreSyntax.leftmostOperands(before), CoreSyntax.leftmostOperands(after))
                    || pairwise(before.children(), after.children());
        }
        if (before instanceof Application one && after instanceof Application other) {
            return one.symbol().equals(other.symbol())
                    && (one.symbol().laws().associative()
                            ? inSegments(one.symbol(), one.arguments(), other.arguments())
                            : pairwise(one.arguments(), other.arguments()));
        }
        return pairwise(before.children(), after.children())
                && before.withChildren(after.children()).equals(after);
    }

    private boolean pairwise(List<Pattern> before, List<Pattern> after) {
        return before.size() == after.size()
                && IntStream.range(0, before.size()).allMatch(i -> turns(before.get(i), after.get(i)));
    }

    /** Under an associative symbol, either side may have been flattened into its neighbours. */
    private boolean inSegments(Symbol symbol, List<Pattern> before, List<Pattern> after) {
        if (before.isEmpty() || after.isEmpty()) {
            return before.isEmpty() && after.isEmpty();
        }
        List<Pattern> removed = spread(symbol, from);
        List<Pattern> added = spread(symbol, to);
        return (turns(before.get(0), after.get(0)) && inSegments(symbol, drop(1, before), drop(1, after)))
                || (removed.size() + added.size() > 2
                        && Collections.indexOfSubList(before, removed) == 0
                        && Collections.indexOfSubList(after, added) == 0
                        && inSegments(symbol, drop(removed.size(), before), drop(added.size(), after)));
    }

    private static List<Pattern> spread(Symbol symbol, Pattern pattern) {
        return pattern instanceof Application joined && joined.symbol().equals(symbol)
                ? joined.arguments()
                : List.of(pattern);
    }

    private static List<Pattern> drop(int count, List<Pattern> patterns) {
        return patterns.subList(count, patterns.size());
    }
}
