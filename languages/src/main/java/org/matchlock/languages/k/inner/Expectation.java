package org.matchlock.languages.k.inner;

import java.util.BitSet;
import org.jspecify.annotations.Nullable;
import org.matchlock.languages.k.module.SortOrder;
import org.matchlock.languages.k.outer.Production;
import org.matchlock.languages.k.outer.Sorts;

/** What a position asks of the sort of the term in it. */
record Expectation(String sort, Fit fit) {
    enum Fit {
        /** The sort or one below it. */
        WITHIN,
        /** The same, but a variable has exactly the sort. */
        DECLARED,
        EXACT
    }

    static Expectation within(String sort) {
        return new Expectation(sort, Fit.WITHIN);
    }

    /** The sort that the reading has of itself, or null if it takes that of its position. */
    static @Nullable String ownSort(Reading reading) {
        return switch (reading) {
            case Reading.Token token -> token.sort();
            case Reading.Variable _ -> null;
            case Reading.Node node ->
                node.production().isPolymorphic() ? null : node.production().sort();
            case Reading.Cell cell -> cell.production().sort();
            case Reading.Cast cast -> cast.sort();
        };
    }

    /** Whether the reading can stand here, whatever is inside it. */
    boolean admits(Reading reading, SortOrder order) {
        String own = ownSort(reading);
        return own == null
                || sort.startsWith("#")
                || (fit == Fit.EXACT ? own.equals(sort) : order.isSubsort(own, sort));
    }

    /** The sorts that a variable can have here. */
    BitSet variableSorts(SortOrder order) {
        BitSet sorts = new BitSet();
        if (fit == Fit.WITHIN) {
            sorts.or(order.below(sort.startsWith("#") ? Sorts.K : sort));
        } else if (order.index(sort) >= 0) {
            sorts.set(order.index(sort));
        }
        return sorts;
    }

    /** What the reading, standing here, asks of one of its children. */
    Expectation forChild(Reading reading, int index) {
        if (reading instanceof Reading.Cast cast) {
            return new Expectation(cast.sort(), cast.strict() ? Fit.EXACT : Fit.DECLARED);
        }
        if (reading instanceof Reading.Cell cell) {
            return within(RuleGrammar.contentSort(cell.production()));
        }
        Production production = ((Reading.Node) reading).production();
        String declared = production.argumentSorts().get(index);
        if (!production.parameters().contains(declared)) {
            return within(declared);
        }
        if (!declared.equals(production.sort())) {
            return within(Sorts.K);
        }
        return production.isBracket() ? this : within(sort);
    }

    // Written out because the generated ones are linked at run time, which slows start-up.
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Expectation that && fit == that.fit && sort.equals(that.sort);
    }

    @Override
    public int hashCode() {
        return sort.hashCode();
    }
}
