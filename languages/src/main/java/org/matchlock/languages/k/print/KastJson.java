package org.matchlock.languages.k.print;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.matchlock.languages.k.term.Term;

/** Terms as the maps and lists of version 3 of K's JSON format. */
public final class KastJson {
    private static final int VERSION = 3;

    private KastJson() {}

    public static Map<String, Object> document(Term term) {
        return object("format", "KAST", "version", VERSION, "term", term(term));
    }

    private static Map<String, Object> term(Term term) {
        List<Object> children = new ArrayList<>();
        for (Term child : term.children()) {
            children.add(term(child));
        }
        return switch (term) {
            case Term.Token token -> object("node", "KToken", "sort", sort(token.sort()), "token", token.text());
            case Term.Variable variable ->
                object("node", "KVariable", "name", variable.name(), "sort", sort(variable.sort()));
            case Term.Rewrite _ -> object("node", "KRewrite", "lhs", children.get(0), "rhs", children.get(1));
            case Term.As _ -> object("node", "KAs", "pattern", children.get(0), "alias", children.get(1));
            case Term.Sequence _ -> object("node", "KSequence", "arity", children.size(), "items", children);
            case Term.Bag _ -> application("#cells", children);
            case Term.Cell cell -> application(cell.production().label(), children);
            case Term.Apply apply -> application(apply.label(), children);
        };
    }

    private static Map<String, Object> application(String label, List<Object> arguments) {
        Object name = object("node", "KLabel", "name", label, "params", List.of());
        return object("node", "KApply", "label", name, "arity", arguments.size(), "args", arguments);
    }

    private static Map<String, Object> sort(String sort) {
        return object("node", "KSort", "name", sort);
    }

    private static Map<String, Object> object(Object... namesAndValues) {
        Map<String, Object> members = new LinkedHashMap<>();
        for (int i = 0; i < namesAndValues.length; i += 2) {
            members.put((String) namesAndValues[i], namesAndValues[i + 1]);
        }
        return members;
    }
}
