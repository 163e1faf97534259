package org.matchlock.languages.k.print;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.matchlock.languages.k.module.Precedence;
import org.matchlock.languages.k.module.Signature;
import org.matchlock.languages.k.outer.Item;
import org.matchlock.languages.k.outer.Production;
import org.matchlock.languages.k.outer.Sorts;
import org.matchlock.languages.k.term.Builtins;

/** Decides where a printed term needs brackets to be read back as the same term. */
final class Brackets {
    private final Signature signature;
    private final List<Production> declared = new ArrayList<>();

    Brackets(Signature signature) {
        this.signature = signature;
        for (Production production : signature.productions()) {
            if (production.isBracket()
                    && production.parameters().isEmpty()
                    && production.argumentSorts().size() == 1) {
                declared.add(production);
            }
        }
    }

    /**
     * Whether {@code inner} needs brackets as an item of {@code outer}. The neighbours are the nearest
     * enclosing productions with something printed to its left and to its right; an open end of the
     * inner term could capture them, or be captured.
     */
    boolean needed(
            Production outer,
            int position,
            Production inner,
            @Nullable Production leftNeighbour,
            @Nullable Production rightNeighbour) {
        if (isTerminal(outer, position - 1) && isTerminal(outer, position + 1)) {
            return false;
        }
        if (outer.has("assoc") && outer.label().equals(inner.label())) {
            return false;
        }
        if (isBarred(outer, position, inner)) {
            return true;
        }
        int last = inner.items().size() - 1;
        if (isArgument(inner, last)
                && rightNeighbour != null
                && isArgument(rightNeighbour, 0)
                && couldHold(inner, last, rightNeighbour)) {
            return true;
        }
        return isArgument(inner, 0)
                && leftNeighbour != null
                && isArgument(leftNeighbour, leftNeighbour.items().size() - 1)
                && couldHold(inner, 0, leftNeighbour);
    }

    /** A bracket production that takes the inner sort to the outer one, or null for parentheses. */
    @Nullable
    Production between(String outer, String inner) {
        for (Production bracket : declared) {
            if (signature.order().isSubsort(bracket.sort(), outer)
                    && signature
                            .order()
                            .isSubsort(inner, bracket.argumentSorts().getFirst())) {
                return bracket;
            }
        }
        return null;
    }

    /** A computation is always printed with its {@code ~> .K}, so no other term can be taken for one. */
    private boolean couldHold(Production outer, int position, Production inner) {
        boolean holdsComputation =
                ((Item.NonTerminal) outer.items().get(position)).sort().equals(Sorts.K)
                        && !(position == 0 && outer.label().equals(Notation.SEQUENCE.label()));
        return !isBarred(outer, position, inner)
                && (!holdsComputation || inner.sort().equals(Sorts.K));
    }

    private boolean isBarred(Production outer, int position, Production inner) {
        String slot = ((Item.NonTerminal) outer.items().get(position)).sort();
        boolean anySort = inner.isPolymorphic() || !outer.parameters().isEmpty();
        if (!anySort && !signature.order().isSubsort(inner.sort(), slot)) {
            return true;
        }
        if (outer.label().equals(Notation.SEQUENCE.label())) {
            return inner.has(Builtins.CONNECTIVE)
                    && isArgument(inner, inner.items().size() - 1);
        }
        Precedence precedence = signature.precedence();
        return precedence.looserThan(outer.label()).contains(inner.label())
                || (position == 0 && precedence.barredOnLeft(outer.label()).contains(inner.label()))
                || (position == outer.items().size() - 1
                        && precedence.barredOnRight(outer.label()).contains(inner.label()));
    }

    static boolean isArgument(Production production, int position) {
        return production.items().get(position) instanceof Item.NonTerminal;
    }

    private static boolean isTerminal(Production production, int position) {
        return position >= 0 && position < production.items().size() && !isArgument(production, position);
    }
}
