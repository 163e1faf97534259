package org.matchlock.languages.kore;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;
import org.matchlock.logic.Attributes;

/** The attributes of a sentence as written. */
record KoreAttributes(List<Node> nodes) {
    /** On a symbol that Matchlock exported: its last sort parameter is only the sort of its context. */
    static final String PREDICATE = "predicateSymbol";

    /** On an exported axiom: it is not a rule, whatever its shape. */
    static final String ASSUMPTION = "assumption";

    /** On an exported equation: the symbol is its least solution. */
    static final String INDUCTIVE = "leastFixpoint";

    /** On an exported symbol: its laws, as the attributes {@code assoc}, {@code comm} and {@code unit}, hold in every model. */
    static final String LAWS = "laws";

    /** The prefix of the hooks for built-in sorts and operations that K lacks. */
    static final String OWN_HOOK = "MATCHLOCK.";

    /** These serve K's parser and debugger, and are by far the bulkiest. */
    private static final Set<String> DROPPED =
            Set.of("priorities", "left", "right", "terminals", "latex", "format", "colors", LAWS);

    @Nullable
    Node find(String name) {
        for (Node node : nodes) {
            if (node.name().equals(name)) {
                return node;
            }
        }
        return null;
    }

    boolean has(String name) {
        return find(name) != null;
    }

    boolean hasAny(Set<String> names) {
        for (Node node : nodes) {
            if (names.contains(node.name())) {
                return true;
            }
        }
        return false;
    }

    /** The attribute's arguments as text, or the empty string if there are none. */
    String text(String name) {
        Node node = find(name);
        return node == null ? "" : value(node);
    }

    Attributes toLogic() {
        Map<String, String> values = new LinkedHashMap<>();
        for (Node node : nodes) {
            if (!DROPPED.contains(node.name()) && !node.name().startsWith("org'Stop'")) {
                String name = node.name().indexOf('\'') < 0 ? null : Mangling.decode("", node.name());
                values.put(name == null ? node.name() : name, value(node));
            }
        }
        return new Attributes(values);
    }

    private static String value(Node attribute) {
        StringJoiner parts = new StringJoiner(",");
        for (Node argument : attribute.arguments()) {
            parts.add(
                    switch (argument.form()) {
                        case STRING -> argument.text();
                        case VARIABLE -> Mangling.variableName(argument.name());
                        default ->
                            Objects.requireNonNullElse(
                                    Mangling.decode(Mangling.SYMBOL, argument.name()), argument.name());
                    });
        }
        return parts.toString();
    }
}
