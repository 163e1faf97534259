package org.matchlock.logic.model;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.matchlock.logic.Pattern;
import org.matchlock.logic.Sort;
import org.matchlock.logic.Symbol;

/**
 * Finite carriers for free sorts, and a table for each symbol. Built-in sorts and operations keep their standard model.
 *
 * <p>An element of a free sort is a {@link Value} whose content is its name. An entry that is left out is empty. A
 * predicate holds where its entry is {@code {Value.TRUE}}.
 */
public record FiniteModel(
        String name, Map<Sort, List<Pattern>> carriers, Map<Symbol, Map<List<Pattern>, Set<Pattern>>> tables)
        implements Interpretation {
    @Override
    public @Nullable List<Pattern> carrier(Sort sort) {
        return carriers.get(sort);
    }

    @Override
    public @Nullable Set<Pattern> apply(Symbol symbol, List<Pattern> elements) {
        return tables.containsKey(symbol) ? entry(symbol, elements) : null;
    }

    /** The elements that the symbol relates these to. */
    public Set<Pattern> entry(Symbol symbol, List<Pattern> arguments) {
        return tables.getOrDefault(symbol, Map.of()).getOrDefault(arguments, Set.of());
    }
}
