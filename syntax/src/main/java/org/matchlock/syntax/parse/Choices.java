package org.matchlock.syntax.parse;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.matchlock.syntax.grammar.Grammar;
import org.matchlock.syntax.grammar.Part;
import org.matchlock.syntax.grammar.Production;
import org.matchlock.syntax.grammar.Subsort;

/** Works out which productions each argument allows, and shares equal answers. */
final class Choices {
    private final Grammar grammar;
    private final int tokenKinds;
    private final Map<String, List<Integer>> bySort = new HashMap<>();
    private final Map<String, List<Integer>> byTag = new HashMap<>();
    private final Map<String, List<String>> lowerSorts = new HashMap<>();
    private final Map<String, Choice> ofSort = new HashMap<>();
    private final IdentityHashMap<Set<String>, long[]> ofTags = new IdentityHashMap<>();
    private final Map<Bits.Key, Choice> shared = new HashMap<>();

    Choices(Grammar grammar, int tokenKinds) {
        this.grammar = grammar;
        this.tokenKinds = tokenKinds;
        for (int i = 0; i < grammar.productions().size(); i++) {
            Production production = grammar.productions().get(i);
            append(bySort, production.sort(), i);
            append(byTag, production.tag(), i);
        }
        for (Subsort subsort : grammar.subsorts()) {
            append(lowerSorts, subsort.upper(), subsort.lower());
        }
    }

    synchronized Choice at(Production parent, int part) {
        Choice all = of(((Part.Nonterminal) parent.parts().get(part)).sort());
        Set<String> tags = grammar.priorities().forbidden(parent, part);
        if (tags.isEmpty()) {
            return all;
        }
        long[] forbidden = tagged(tags);
        long[] allowed = all.allowed.clone();
        for (int i = 0; i < allowed.length; i++) {
            allowed[i] &= ~forbidden[i];
        }
        return share(allowed);
    }

    /** Every production of a sort and of the sorts below it. */
    synchronized Choice of(String sort) {
        Choice known = ofSort.get(sort);
        if (known != null) {
            return known;
        }
        long[] allowed = Bits.empty(grammar.productions().size());
        List<String> sorts = new ArrayList<>(List.of(sort));
        Set<String> seen = new HashSet<>(sorts);
        for (int i = 0; i < sorts.size(); i++) {
            for (int production : bySort.getOrDefault(sorts.get(i), List.of())) {
                Bits.add(allowed, production);
            }
            for (String lower : lowerSorts.getOrDefault(sorts.get(i), List.of())) {
                if (seen.add(lower)) {
                    sorts.add(lower);
                }
            }
        }
        Choice choice = share(allowed);
        ofSort.put(sort, choice);
        return choice;
    }

    private long[] tagged(Set<String> tags) {
        long[] productions = ofTags.get(tags);
        if (productions == null) {
            productions = Bits.empty(grammar.productions().size());
            for (String tag : tags) {
                for (int production : byTag.getOrDefault(tag, List.of())) {
                    Bits.add(productions, production);
                }
            }
            ofTags.put(tags, productions);
        }
        return productions;
    }

    private Choice share(long[] allowed) {
        Bits.Key key = new Bits.Key(allowed);
        Choice choice = shared.get(key);
        if (choice == null) {
            choice = new Choice(allowed, tokenKinds);
            shared.put(key, choice);
        }
        return choice;
    }

    // Without computeIfAbsent: linking a lambda costs more than building the whole index.
    private static <T> void append(Map<String, List<T>> lists, String key, T value) {
        List<T> list = lists.get(key);
        if (list == null) {
            list = new ArrayList<>();
            lists.put(key, list);
        }
        list.add(value);
    }
}
