package org.matchlock.logic.model;

import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.matchlock.logic.Pattern;
import org.matchlock.logic.Sort;
import org.matchlock.logic.Symbol;

/** The part of a model that the theory leaves open. */
public interface Interpretation {
    /** The elements of a free sort, or null if its constructors build it. */
    @Nullable
    List<Pattern> carrier(Sort sort);

    /**
     * The elements that a symbol relates these to, where any at all means that a predicate holds. Null leaves a
     * constructor or an inductive symbol its own meaning, and makes any other empty.
     */
    @Nullable
    Set<Pattern> apply(Symbol symbol, List<Pattern> elements);
}
