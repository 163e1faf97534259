package org.matchlock.logic;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;

/** A supply of variables whose names differ from each other and from all that it was told to avoid. */
public final class FreshNames {
    private final Set<String> taken = new HashSet<>();
    private final Map<String, Integer> lastSuffix = new HashMap<>();

    /** A supply that avoids every name in the patterns, free or bound. */
    public static FreshNames avoiding(Pattern... patterns) {
        FreshNames names = new FreshNames();
        for (Pattern pattern : patterns) {
            names.avoid(pattern);
        }
        return names;
    }

    public void avoid(Pattern pattern) {
        if (pattern instanceof AnyVariable variable) {
            taken.add(variable.name());
        } else if (pattern instanceof Binder binder) {
            taken.add(binder.variable().name());
        } else if (pattern instanceof Application application && application.variableBits() == 0) {
            return;
        }
        for (Pattern child : pattern.children()) {
            avoid(child);
        }
    }

    public Variable variable(String hint, Sort sort) {
        return new Variable(name(hint), sort);
    }

    public Variable like(Variable variable) {
        return variable(variable.name(), variable.sort());
    }

    /** The hint itself if it is unused, or else its stem with a number. */
    public String name(String hint) {
        int end = hint.length();
        while (end > 1 && Character.isDigit(hint.charAt(end - 1))) {
            end--;
        }
        String stem = hint.substring(0, end);
        String name = hint;
        while (!taken.add(name)) {
            name = stem + lastSuffix.merge(stem, 1, Integer::sum);
        }
        return name;
    }
}
