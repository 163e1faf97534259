package org.matchlock.prover.refute;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.matchlock.logic.Deadline;
import org.matchlock.logic.Domain;
import org.matchlock.logic.Pattern;
import org.matchlock.logic.Sort;
import org.matchlock.logic.Symbol;
import org.matchlock.logic.Value;
import org.matchlock.logic.Variable;
import org.matchlock.logic.model.Evaluator;
import org.matchlock.logic.model.FiniteModel;
import org.matchlock.logic.model.Interpretation;
import org.matchlock.logic.model.StandardModel;
import org.matchlock.logic.model.Undecidable;
import org.matchlock.logic.theory.Theory;
import org.matchlock.prover.define.Definitions;
import org.matchlock.prover.define.Equation;

/**
 * A model that may be a countermodel. Defined symbols follow their equations, and data types are the least ones. Any other
 * symbol takes its values from a source, each on first use, forced to suit the symbol's kind.
 */
final class Candidate implements Interpretation {
    private static final int DEEPEST_RECURSION = 5000;
    private static final int RELATED_SAMPLE = 9;
    private static final int LARGEST_LISTED_TABLE = 20_000;

    /** Proposes the parts of a model. */
    interface Source {
        List<Pattern> carrier(Sort sort);

        /** The value of a function, or null if it is undefined or does not matter. */
        @Nullable
        Pattern result(Symbol symbol, List<Pattern> elements, List<Pattern> someResults);

        /** Whether a predicate holds, or a relation has the last element as a result. */
        boolean relates(Symbol symbol, List<Pattern> elements);
    }

    private final Theory theory;
    private final Definitions definitions;
    private final Source source;
    private final Evaluator evaluator;
    private final SmallElements smallElements;
    private final Map<Symbol, Map<List<Pattern>, Set<Pattern>>> computed = new HashMap<>();
    private final Map<Symbol, Map<List<Pattern>, Set<Pattern>>> chosen = new LinkedHashMap<>();
    private int depth;

    Candidate(Theory theory, Definitions definitions, Source source, Deadline deadline) {
        this.theory = theory;
        this.definitions = definitions;
        this.source = source;
        this.evaluator = new Evaluator(theory, this, deadline);
        this.smallElements = new SmallElements(theory, this::carrier);
    }

    Evaluator evaluator() {
        return evaluator;
    }

    SmallElements smallElements() {
        return smallElements;
    }

    /** The entries that the source gave so far. */
    Map<Symbol, Map<List<Pattern>, Set<Pattern>>> chosen() {
        return chosen;
    }

    @Override
    public @Nullable List<Pattern> carrier(Sort sort) {
        return isOpen(theory, sort) ? source.carrier(sort) : null;
    }

    /** Whether a model may choose the sort's carrier. */
    static boolean isOpen(Theory theory, Sort sort) {
        return sort.domain() == Domain.FREE
                && !sort.isAny()
                && theory.dataType(sort).isEmpty();
    }

    @Override
    public @Nullable Set<Pattern> apply(Symbol symbol, List<Pattern> elements) {
        if (StandardModel.interprets(symbol) || theory.inductive(symbol).isPresent()) {
            return null;
        }
        Map<List<Pattern>, Set<Pattern>> table = computed.computeIfAbsent(symbol, _ -> new HashMap<>());
        Set<Pattern> value = table.get(elements);
        if (value == null) {
            value = compute(symbol, elements);
            table.put(elements, value);
        }
        return value;
    }

    private Set<Pattern> compute(Symbol symbol, List<Pattern> elements) {
        try {
            if (++depth > DEEPEST_RECURSION || symbol.hook() != null) {
                throw new Undecidable(symbol + " is too costly to compute");
            }
            for (Equation equation : definitions.equations(symbol)) {
                Map<Variable, Pattern> valuation = equation.match(elements).orElse(null);
                if (valuation != null && evaluator.holds(equation.guard(), valuation)) {
                    return evaluator.elements(equation.body(), symbol.resultSort(), valuation);
                }
            }
        } finally {
            depth--;
        }
        Set<Pattern> value = choose(symbol, elements);
        chosen.computeIfAbsent(symbol, _ -> new LinkedHashMap<>()).put(elements, value);
        return value;
    }

    private Set<Pattern> choose(Symbol symbol, List<Pattern> elements) {
        if (symbol.kind() == Symbol.Kind.PREDICATE) {
            return source.relates(symbol, elements) ? Set.of(Value.TRUE) : Set.of();
        }
        Sort sort = symbol.resultSort();
        List<Pattern> carrier = carrier(sort);
        List<Pattern> someResults = carrier != null ? carrier : smallElements.first(sort, RELATED_SAMPLE);
        Set<Pattern> results = new LinkedHashSet<>();
        if (symbol.kind() == Symbol.Kind.RELATION || symbol.kind() == Symbol.Kind.TOTAL) {
            for (Pattern result : someResults) {
                if (source.relates(
                        symbol,
                        Stream.concat(elements.stream(), Stream.of(result)).toList())) {
                    results.add(result);
                }
            }
        } else {
            Optional.ofNullable(source.result(symbol, elements, someResults)).ifPresent(results::add);
        }
        boolean mayBeEmpty = symbol.kind() == Symbol.Kind.RELATION || symbol.kind() == Symbol.Kind.PARTIAL;
        return results.isEmpty() && !mayBeEmpty ? Set.of(someResults.get(0)) : results;
    }

    /** The open carriers, and the tables of the symbols: whole where they are finite, and otherwise as far as they were used. */
    @Nullable
    FiniteModel describe() {
        Map<Sort, List<Pattern>> carriers = new LinkedHashMap<>();
        theory.sorts().stream()
                .filter(sort -> isOpen(theory, sort))
                .forEach(sort -> carriers.put(sort, source.carrier(sort)));
        Map<Symbol, Map<List<Pattern>, Set<Pattern>>> tables = new LinkedHashMap<>();
        for (Symbol symbol : theory.symbols()) {
            if (!StandardModel.interprets(symbol)) {
                Map<List<Pattern>, Set<Pattern>> table = new LinkedHashMap<>();
                entries(symbol).forEach((arguments, results) -> {
                    if (!results.isEmpty()) {
                        table.put(
                                arguments.stream().map(StandardModel::term).toList(),
                                results.stream()
                                        .map(StandardModel::term)
                                        .collect(Collectors.toCollection(LinkedHashSet::new)));
                    }
                });
                if (!table.isEmpty()) {
                    tables.put(symbol, table);
                }
            }
        }
        return carriers.isEmpty() && tables.isEmpty() ? null : new FiniteModel("Counter", carriers, tables);
    }

    private Map<List<Pattern>, Set<Pattern>> entries(Symbol symbol) {
        try {
            List<List<Pattern>> tuples = evaluator.carriers().tuples(symbol.argumentSorts());
            if (tuples.size() <= LARGEST_LISTED_TABLE) {
                Map<List<Pattern>, Set<Pattern>> whole = new LinkedHashMap<>();
                tuples.forEach(tuple -> whole.put(tuple, evaluator.apply(symbol, tuple)));
                return whole;
            }
        } catch (Undecidable infinite) {
            // Only the entries that mattered can be shown.
        }
        return chosen.getOrDefault(symbol, Map.of());
    }
}
