package org.matchlock.kernel.smt;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The parts of a script, kept apart so that they may be added in any order. */
final class Script {
    private final StringBuilder sorts = new StringBuilder();
    private final Map<String, String> dataTypes = new LinkedHashMap<>();
    private final StringBuilder declarations = new StringBuilder();
    private final Set<String> assertions = new LinkedHashSet<>();
    private int names;

    /** A new name that shows the user's. The numeric suffix keeps it from every other name and reserved word. */
    String name(String hint) {
        StringBuilder name = new StringBuilder();
        for (int i = 0; i < hint.length() && name.length() < 40; i++) {
            char next = hint.charAt(i);
            if (next < 128
                    && (Character.isLetter(next)
                            || (!name.isEmpty() && (Character.isDigit(next) || next == '_' || next == '-')))) {
                name.append(next);
            }
        }
        return (name.isEmpty() ? "s" : name) + "$" + names++;
    }

    void declareSort(String name) {
        sorts.append("(declare-sort ").append(name).append(" 0)\n");
    }

    void declareDataType(String name, List<String> constructors) {
        dataTypes.put("(" + name + " 0)", "(" + String.join(" ", constructors) + ")");
    }

    String declareFunction(String hint, List<String> argumentSorts, String resultSort) {
        String name = name(hint);
        declare("(declare-fun " + name + " (" + String.join(" ", argumentSorts) + ") " + resultSort + ")");
        return name;
    }

    void declare(String command) {
        declarations.append(command).append('\n');
    }

    void assertThat(String formula) {
        if (!formula.equals(Smt.TRUE)) {
            assertions.add(formula);
        }
    }

    String text() {
        StringBuilder text = new StringBuilder(sorts);
        if (!dataTypes.isEmpty()) {
            text.append("(declare-datatypes (").append(String.join(" ", dataTypes.keySet()));
            text.append(") (").append(String.join(" ", dataTypes.values())).append("))\n");
        }
        text.append(declarations);
        for (String assertion : assertions) {
            text.append("(assert ").append(assertion).append(")\n");
        }
        return text.toString();
    }
}
