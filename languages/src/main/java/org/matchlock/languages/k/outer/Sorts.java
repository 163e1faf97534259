package org.matchlock.languages.k.outer;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Sort names. A parametric sort is written out in full, as {@code MInt{8}}. */
public final class Sorts {
    public static final String K = "K";
    public static final String ITEM = "KItem";
    public static final String BOTTOM = "KBott";
    public static final String BAG = "Bag";
    public static final String BOOL = "Bool";
    public static final String INT = "Int";
    public static final String STRING = "String";
    public static final String MAP = "Map";
    public static final String SET = "Set";
    public static final String LIST = "List";
    public static final String RESULT = "KResult";
    public static final String CONFIG_VARIABLE = "KConfigVar";
    public static final String LAYOUT = "#Layout";

    private Sorts() {}

    /** The name without its parameters. */
    public static String head(String sort) {
        int brace = sort.indexOf('{');
        return brace < 0 ? sort : sort.substring(0, brace);
    }

    public static List<String> parameters(String sort) {
        int brace = sort.indexOf('{');
        return brace < 0
                ? List.of()
                : List.of(sort.substring(brace + 1, sort.length() - 1).split(",", -1));
    }

    public static String of(String head, List<String> parameters) {
        return parameters.isEmpty() ? head : head + "{" + String.join(",", parameters) + "}";
    }

    public static String substitute(String sort, Map<String, String> values) {
        List<String> parameters = new ArrayList<>();
        for (String parameter : parameters(sort)) {
            parameters.add(values.getOrDefault(parameter, parameter));
        }
        return parameters.isEmpty() ? values.getOrDefault(sort, sort) : of(head(sort), parameters);
    }

    /** Whether the sort only shapes the grammar, so that no variable ranges over it. */
    public static boolean isAuxiliary(String sort) {
        return sort.startsWith("#") || sort.equals(BOTTOM) || sort.equals("KLabel") || sort.equals("KList");
    }
}
