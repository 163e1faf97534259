package org.matchlock.languages.tptp;

import java.util.HashMap;
import java.util.Map;
import java.util.stream.Collectors;
import org.matchlock.logic.FreshNames;
import org.matchlock.logic.Variable;

/** Gives each sort, symbol and variable a TPTP name of its own that still shows the user's. */
final class TptpNames {
    private final FreshNames taken = new FreshNames();
    private final Map<Object, String> names = new HashMap<>();

    /** The word for a sort, a symbol or a formula, in quotes unless it is a plain lower-case one. */
    String word(Object owner, String name) {
        return names.computeIfAbsent(owner, _ -> {
            String unique = taken.name(name.codePoints()
                    .mapToObj(c ->
                            c >= ' ' && c <= '~' && c != '$' ? Character.toString(c) : "U+" + Integer.toHexString(c))
                    .collect(Collectors.joining()));
            return unique.matches("[a-z][A-Za-z0-9_]*")
                    ? unique
                    : "'" + unique.replace("\\", "\\\\").replace("'", "\\'") + "'";
        });
    }

    String variable(Variable variable) {
        return names.computeIfAbsent(variable, _ -> {
            String letters = variable.name().replaceAll("[^A-Za-z0-9_]", "_");
            return taken.name(
                    letters.matches("[A-Za-z].*")
                            ? Character.toUpperCase(letters.charAt(0)) + letters.substring(1)
                            : "V" + letters);
        });
    }
}
