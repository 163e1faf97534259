package org.matchlock.languages.k.check;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.matchlock.languages.k.module.Signature;
import org.matchlock.languages.k.outer.Production;
import org.matchlock.languages.k.outer.Span;

/** Warns of {@code overload} attributes that do not relate the productions that share them. */
record OverloadWarnings(Signature signature, Report report) {
    void check() {
        Map<String, List<Production>> byKey = new LinkedHashMap<>();
        for (Production production : signature.productions()) {
            String key = production.attributes().get("overload");
            if (key != null && !production.isListEnd()) {
                byKey.computeIfAbsent(key, _ -> new ArrayList<>()).add(production);
            }
        }
        for (Map.Entry<String, List<Production>> family : byKey.entrySet()) {
            check(family.getKey(), family.getValue());
        }
    }

    private void check(String key, List<Production> family) {
        boolean hasSeenGroup = false;
        Set<Production> remaining = new LinkedHashSet<>(family);
        while (!remaining.isEmpty()) {
            List<Production> group = takeConnected(remaining);
            Span at = group.getFirst().span();
            if (group.size() == 1) {
                report.warning(
                        at,
                        "singleton-overload",
                        "no other production with overload(" + key + ") is more or less specific than this one");
            } else if (hasSeenGroup) {
                report.warning(
                        at,
                        "duplicate-overload",
                        "overload(" + key + ") is also used for an unrelated set of productions; rename one");
            }
            hasSeenGroup |= group.size() > 1;
        }
    }

    private List<Production> takeConnected(Set<Production> remaining) {
        List<Production> group = new ArrayList<>(List.of(remaining.iterator().next()));
        remaining.remove(group.getFirst());
        for (int i = 0; i < group.size(); i++) {
            for (Production other : List.copyOf(remaining)) {
                if (isWithin(group.get(i), other) || isWithin(other, group.get(i))) {
                    group.add(other);
                    remaining.remove(other);
                }
            }
        }
        return group;
    }

    private boolean isWithin(Production specific, Production general) {
        boolean isWithin =
                specific.argumentSorts().size() == general.argumentSorts().size()
                        && signature.order().isSubsort(specific.sort(), general.sort());
        for (int i = 0; isWithin && i < specific.argumentSorts().size(); i++) {
            isWithin = signature
                    .order()
                    .isSubsort(
                            specific.argumentSorts().get(i),
                            general.argumentSorts().get(i));
        }
        return isWithin;
    }
}
