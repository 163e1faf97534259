package org.matchlock.prover.reach;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.matchlock.kernel.reach.symbolic.Constructors;
import org.matchlock.logic.Application;
import org.matchlock.logic.Pattern;
import org.matchlock.logic.Sort;
import org.matchlock.logic.Value;

/** K's substitution of terms for the names of an object language, in a term that may have unknown parts. Those are left alone. */
record Replacement(Constructors constructors, Map<Pattern, Pattern> values) {
    Pattern in(Pattern term) {
        Pattern value = values.get(Constructors.core(term));
        if (value != null) {
            Sort own = Constructors.core(value).sort();
            return own.equals(term.sort()) || constructors.isSubsort(own, term.sort())
                    ? constructors.inject(value, term.sort())
                    : term;
        }
        return binds(term) ? inBinder(term) : term.map(this::in);
    }

    private static boolean binds(Pattern term) {
        return term instanceof Application call && call.symbol().attributes().has("binder");
    }

    private Pattern inBinder(Pattern binder) {
        List<Pattern> parts = new ArrayList<>(binder.children());
        int last = parts.size() - 1;
        parts.subList(1, last).replaceAll(this::in);
        Map<Pattern, Pattern> inside = new HashMap<>(values);
        inside.remove(parts.getFirst());
        if (parts.getFirst() instanceof Value name && inside.values().stream().anyMatch(value -> isFree(name, value))) {
            parts.set(0, unused(name, binder));
            inside.put(name, parts.getFirst());
        }
        parts.set(last, new Replacement(constructors, inside).in(parts.get(last)));
        return binder.withChildren(parts);
    }

    private Pattern unused(Value name, Pattern scope) {
        for (int number = 0; ; number++) {
            Pattern other = new Value(name.sort(), name.content().toString() + number);
            if (!scope.contains(other::equals)
                    && values.values().stream().noneMatch(value -> value.contains(other::equals))) {
                return other;
            }
        }
    }

    private static boolean isFree(Value name, Pattern term) {
        List<Pattern> parts = term.children();
        if (binds(term)) {
            parts = parts.subList(1, parts.size() - (parts.getFirst().equals(name) ? 1 : 0));
        }
        return term.equals(name) || parts.stream().anyMatch(part -> isFree(name, part));
    }
}
