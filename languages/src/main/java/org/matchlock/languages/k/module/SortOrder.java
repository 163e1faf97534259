package org.matchlock.languages.k.module;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.matchlock.languages.k.outer.Sorts;

/** A preorder on sorts with {@code KItem} and then {@code K} on top. Sets of sorts are bit sets. */
public final class SortOrder {
    private final List<String> sorts;
    private final Map<String, Integer> indices = new HashMap<>();
    private final Map<String, List<String>> directlyBelow;
    private final Map<String, BitSet> below = new HashMap<>();

    SortOrder(Collection<String> sorts, Map<String, List<String>> directlyBelow) {
        this.sorts = new ArrayList<>(sorts);
        this.directlyBelow = directlyBelow;
        for (String sort : sorts) {
            indices.put(sort, indices.size());
        }
    }

    /** The same sorts with more inclusions, given as the sorts directly below each sort. */
    public SortOrder extend(Map<String, List<String>> more) {
        Map<String, List<String>> merged = new HashMap<>(directlyBelow);
        for (Map.Entry<String, List<String>> entry : more.entrySet()) {
            List<String> lower = new ArrayList<>(merged.getOrDefault(entry.getKey(), List.of()));
            lower.addAll(entry.getValue());
            merged.put(entry.getKey(), lower);
        }
        return new SortOrder(sorts, merged);
    }

    /** The declared inclusions, as the sorts directly below each sort. */
    public Map<String, List<String>> inclusions() {
        return Collections.unmodifiableMap(directlyBelow);
    }

    public String sort(int index) {
        return sorts.get(index);
    }

    /** The sort's place in bit sets, or -1. */
    public int index(String sort) {
        return indices.getOrDefault(sort, -1);
    }

    public boolean isSubsort(String lower, String upper) {
        if (lower.equals(upper) || upper.equals(Sorts.K)) {
            return true;
        }
        if (upper.equals(Sorts.ITEM)) {
            return !lower.equals(Sorts.K);
        }
        int index = index(lower);
        return index >= 0 && below(upper).get(index);
    }

    /** The sort and all those that it includes. Callers must not change the set. */
    public synchronized BitSet below(String sort) {
        BitSet set = below.get(sort);
        if (set == null) {
            set = new BitSet();
            collect(sort, set);
            below.put(sort, set);
        }
        return set;
    }

    /** The least sort that includes both, or {@code KItem} if several are equally low. */
    public String join(String a, String b) {
        if (isSubsort(a, b)) {
            return b;
        }
        if (isSubsort(b, a)) {
            return a;
        }
        List<String> bounds = new ArrayList<>();
        for (String sort : sorts) {
            if (isSubsort(a, sort) && isSubsort(b, sort)) {
                bounds.add(sort);
            }
        }
        String least = Sorts.ITEM;
        for (String bound : bounds) {
            least = isSubsort(bound, least) ? bound : least;
        }
        for (String bound : bounds) {
            least = isSubsort(least, bound) ? least : Sorts.ITEM;
        }
        return least;
    }

    private void collect(String sort, BitSet set) {
        int index = index(sort);
        if (index < 0 || set.get(index)) {
            return;
        }
        set.set(index);
        if (sort.equals(Sorts.K) || sort.equals(Sorts.ITEM)) {
            set.set(0, sorts.size());
            set.set(index(Sorts.K), sort.equals(Sorts.K));
            return;
        }
        for (String lower : directlyBelow.getOrDefault(sort, List.of())) {
            collect(lower, set);
        }
    }
}
