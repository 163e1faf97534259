package org.matchlock.languages.k.module;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.matchlock.languages.k.outer.Production;

/** The order on productions that share an {@code overload} key: the one with lower sorts is below. */
public final class Overloads {
    private final SortOrder order;
    private final IdentityHashMap<Production, List<Production>> knownBelow = new IdentityHashMap<>();
    private final Map<String, List<Production>> families = new HashMap<>();

    Overloads(List<Production> productions, SortOrder order) {
        this.order = order;
        for (Production production : productions) {
            String key = production.overloadKey();
            if (key != null && production.isSymbol()) {
                families.computeIfAbsent(key, _ -> new ArrayList<>()).add(production);
            }
        }
    }

    boolean isEmpty() {
        return families.isEmpty();
    }

    /** The productions that are more specific than the given one. */
    public synchronized List<Production> below(Production general) {
        String key = general.overloadKey();
        return key == null ? List.of() : knownBelow.computeIfAbsent(general, _ -> List.copyOf(below(general, key)));
    }

    private List<Production> below(Production general, String key) {
        List<Production> below = new ArrayList<>();
        for (Production candidate : families.getOrDefault(key, List.of())) {
            if (isBelow(candidate, general)) {
                below.add(candidate);
            }
        }
        return below;
    }

    public boolean isBelow(Production specific, Production general) {
        String key = specific.overloadKey();
        return key != null
                && key.equals(general.overloadKey())
                && order.isSubsort(specific.sort(), general.sort())
                && accepts(general, specific.argumentSorts())
                && !(specific.sort().equals(general.sort())
                        && specific.argumentSorts().equals(general.argumentSorts()));
    }

    /** The one most specific overload that takes such arguments, or else the production itself. */
    public Production least(Production production, List<String> argumentSorts) {
        List<Production> fitting = new ArrayList<>();
        Production least = production;
        for (Production candidate : below(production)) {
            if (accepts(candidate, argumentSorts)) {
                fitting.add(candidate);
                least = isBelow(candidate, least) ? candidate : least;
            }
        }
        for (Production candidate : fitting) {
            if (!candidate.equals(least) && !isBelow(least, candidate)) {
                return production;
            }
        }
        return least;
    }

    private boolean accepts(Production production, List<String> sorts) {
        if (production.argumentSorts().size() != sorts.size()) {
            return false;
        }
        for (int i = 0; i < sorts.size(); i++) {
            if (!order.isSubsort(sorts.get(i), production.argumentSorts().get(i))) {
                return false;
            }
        }
        return true;
    }
}
