package org.matchlock.kernel.proof;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.matchlock.logic.AnyVariable;
import org.matchlock.logic.Pattern;

/** What a rule needs beside its premises so as not to search: a substitution, a context, or a whole script. */
public record Hint(String tag, List<Pattern> patterns, List<Integer> numbers, List<Hint> children) {
    public static final Hint NONE = named("");

    public Hint {
        patterns = List.copyOf(patterns);
        numbers = List.copyOf(numbers);
        children = List.copyOf(children);
    }

    public static Hint named(String tag) {
        return new Hint(tag, List.of(), List.of(), List.of());
    }

    public static Hint of(Pattern... patterns) {
        return new Hint("", List.of(patterns), List.of(), List.of());
    }

    public static Hint of(List<Hint> children) {
        return new Hint("", List.of(), List.of(), children);
    }

    /** A substitution, as each variable followed by its replacement. */
    public static Hint of(Map<? extends AnyVariable, ? extends Pattern> bindings) {
        List<Pattern> pairs = new ArrayList<>();
        bindings.forEach((variable, replacement) -> {
            pairs.add(variable);
            pairs.add(replacement);
        });
        return new Hint("", pairs, List.of(), List.of());
    }

    public Pattern pattern(int index) {
        return at(patterns, index);
    }

    public int number(int index) {
        return at(numbers, index);
    }

    public Hint child(int index) {
        return at(children, index);
    }

    /** Reads back a substitution. */
    public Map<AnyVariable, Pattern> bindings() {
        Map<AnyVariable, Pattern> bindings = new LinkedHashMap<>();
        for (int i = 0; i < patterns.size(); i += 2) {
            if (!(patterns.get(i) instanceof AnyVariable variable)) {
                throw new Rejection("only a variable can be substituted", patterns.get(i));
            }
            bindings.put(variable, pattern(i + 1));
        }
        return bindings;
    }

    private static <T> T at(List<T> items, int index) {
        if (index < 0 || index >= items.size()) {
            throw new Rejection("the step lacks an argument that its rule needs");
        }
        return items.get(index);
    }
}
