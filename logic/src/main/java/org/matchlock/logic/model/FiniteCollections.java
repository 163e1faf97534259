package org.matchlock.logic.model;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.matchlock.logic.Domain;
import org.matchlock.logic.Operation;
import org.matchlock.logic.Pattern;
import org.matchlock.logic.PatternOrder;
import org.matchlock.logic.Patterns;
import org.matchlock.logic.Sort;
import org.matchlock.logic.Symbol;
import org.matchlock.logic.Value;

/**
 * Operations on collections as values. A sequence holds a list of elements, a set a set, a map a map, and a multiset a map
 * from each element to its positive count.
 */
public final class FiniteCollections {
    private FiniteCollections() {}

    /** The operation with which terms for collections of this sort are written. */
    public static Operation joiner(Sort sort) {
        return sort.domain() == Domain.SEQ
                ? Operation.CONCAT
                : sort.domain() == Domain.MULTISET ? Operation.UNION : Operation.MERGE;
    }

    /** The elements of a collection, with repeats; for a map, its keys. */
    public static List<Pattern> items(Pattern collection) {
        Object content = ((Value) collection).content();
        List<Pattern> items = new ArrayList<>();
        if (content instanceof Map<?, ?> map) {
            map.forEach((key, value) ->
                    items.addAll(Collections.nCopies(value instanceof Integer count ? count : 1, (Pattern) key)));
        } else {
            ((Collection<?>) content).forEach(item -> items.add((Pattern) item));
        }
        return items;
    }

    public static Map<Pattern, Pattern> entries(Pattern map) {
        Map<Pattern, Pattern> entries = new LinkedHashMap<>();
        ((Map<?, ?>) ((Value) map).content()).forEach((key, value) -> entries.put((Pattern) key, (Pattern) value));
        return entries;
    }

    /** The sequence, set or multiset of these elements. */
    public static Pattern of(Sort sort, List<Pattern> items) {
        return new Value(
                sort,
                switch (sort.domain()) {
                    case SEQ -> List.copyOf(items);
                    case SET -> new LinkedHashSet<>(items);
                    default -> counts(items);
                });
    }

    /** The map with these entries, or null if it would be a heap that holds address zero. */
    public static @Nullable Pattern of(Sort sort, Map<Pattern, Pattern> entries) {
        boolean holdsZero = sort.domain() == Domain.HEAP && entries.containsKey(Value.number(sort.element(), 0));
        return holdsZero ? null : new Value(sort, new LinkedHashMap<>(entries));
    }

    static @Nullable Pattern apply(Operation operation, List<Pattern> arguments, Sort sort) {
        return switch (operation) {
            case EMPTY -> sort.domain().isMap() ? of(sort, Map.of()) : of(sort, List.of());
            case SINGLETON -> of(sort, arguments);
            case ENTRY -> of(sort, Map.of(arguments.get(0), arguments.get(1)));
            case CONCAT, UNION -> of(sort, allItems(arguments));
            case MERGE -> merge(sort, arguments);
            case DIFFERENCE -> of(sort, minus(items(arguments.get(0)), items(arguments.get(1))));
            case INTERSECTION ->
                of(sort, minus(items(arguments.get(0)), minus(items(arguments.get(0)), items(arguments.get(1)))));
            case SUBSET ->
                new Value(
                        sort,
                        minus(items(arguments.get(0)), items(arguments.get(1))).isEmpty());
            case MEMBER -> new Value(sort, items(arguments.get(1)).contains(arguments.get(0)));
            case SIZE -> Value.number(sort, items(arguments.get(0)).size());
            case COUNT -> Value.number(sort, Collections.frequency(items(arguments.get(1)), arguments.get(0)));
            case REVERSE -> of(sort, items(arguments.get(0)).reversed());
            case KEYS -> of(sort, items(arguments.get(0)));
            case LOOKUP -> entries(arguments.get(0)).get(arguments.get(1));
            case LOOKUP_OR_DEFAULT -> entries(arguments.get(0)).getOrDefault(arguments.get(1), arguments.get(2));
            case UPDATE, REMOVE -> {
                Map<Pattern, Pattern> entries = entries(arguments.get(0));
                entries.compute(arguments.get(1), (_, _) -> operation == Operation.UPDATE ? arguments.get(2) : null);
                yield of(sort, entries);
            }
            default -> throw new IllegalArgumentException(operation + " is not on collections");
        };
    }

    static Pattern term(Value collection, UnaryOperator<Pattern> partTerm) {
        Sort sort = collection.sort();
        Map<Pattern, Pattern> entries = sort.domain().isMap() ? entries(collection) : Map.of();
        List<Pattern> parts = new ArrayList<>();
        for (Pattern item : items(collection)) {
            Pattern value = entries.get(item);
            parts.add(
                    value == null
                            ? Operation.SINGLETON.at(sort, partTerm.apply(item))
                            : Operation.ENTRY.at(sort, partTerm.apply(item), partTerm.apply(value)));
        }
        if (sort.domain() != Domain.SEQ) {
            parts.sort(PatternOrder::compare);
        }
        return Patterns.join(Symbol.builtIn(joiner(sort), List.of(sort, sort), sort), parts);
    }

    private static @Nullable Pattern merge(Sort sort, List<Pattern> parts) {
        List<Pattern> keys = allItems(parts);
        if (new HashSet<>(keys).size() < keys.size()) {
            return null;
        }
        if (!sort.domain().isMap()) {
            return of(sort, keys);
        }
        Map<Pattern, Pattern> entries = new LinkedHashMap<>();
        parts.forEach(part -> entries.putAll(entries(part)));
        return of(sort, entries);
    }

    private static List<Pattern> allItems(List<Pattern> collections) {
        List<Pattern> items = new ArrayList<>();
        collections.forEach(collection -> items.addAll(items(collection)));
        return items;
    }

    private static List<Pattern> minus(List<Pattern> items, List<Pattern> removed) {
        Map<Pattern, Integer> owed = counts(removed);
        List<Pattern> kept = new ArrayList<>();
        for (Pattern item : items) {
            if (owed.merge(item, -1, Integer::sum) < 0) {
                kept.add(item);
            }
        }
        return kept;
    }

    private static Map<Pattern, Integer> counts(List<Pattern> items) {
        Map<Pattern, Integer> counts = new LinkedHashMap<>();
        items.forEach(item -> counts.merge(item, 1, Integer::sum));
        return counts;
    }
}
