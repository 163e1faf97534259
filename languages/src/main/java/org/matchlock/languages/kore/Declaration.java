package org.matchlock.languages.kore;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.matchlock.logic.Sort;

/**
 * A sort, symbol or alias as declared.
 *
 * @param head the name and the sort variables, with the argument sorts as its arguments
 * @param result absent for a sort
 * @param definition for an alias, its left and right sides
 */
record Declaration(Node head, @Nullable Node result, List<Node> definition, KoreAttributes attributes) {
    String name() {
        return head.name();
    }

    boolean isAlias() {
        return !definition.isEmpty();
    }

    /** Pairs the sort variables with the sorts of a use. */
    Map<String, Sort> bind(List<Sort> parameters, Node use) {
        if (parameters.size() != head.sorts().size()) {
            throw use.error(name() + " takes " + head.sorts().size() + " sort parameters, not " + parameters.size());
        }
        Map<String, Sort> bindings = new HashMap<>();
        for (int i = 0; i < parameters.size(); i++) {
            bindings.put(head.sorts().get(i).name(), parameters.get(i));
        }
        return bindings;
    }
}
