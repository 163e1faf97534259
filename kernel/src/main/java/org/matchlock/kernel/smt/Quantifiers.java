package org.matchlock.kernel.smt;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Guarded quantifiers, with directly nested ones merged into one. A solver finds good triggers only when it sees all the
 * variables at once. Bound names are unique in a script, so merging captures nothing.
 */
final class Quantifiers {
    private record Block(String quantifier, List<String> variables, String guard, String body) {}

    private final Map<String, Block> written = new HashMap<>();

    String all(List<String> variables, String guard, String body) {
        return write(new Block("forall", variables, guard, body));
    }

    String some(List<String> variables, String guard, String body) {
        return write(new Block("exists", variables, guard, body));
    }

    private String write(Block outer) {
        Block inner = written.get(outer.body);
        Block block = outer;
        if (inner != null && inner.quantifier.equals(outer.quantifier)) {
            List<String> variables = new ArrayList<>(outer.variables);
            variables.addAll(inner.variables);
            block = new Block(outer.quantifier, variables, Smt.and(outer.guard, inner.guard), inner.body);
        }
        String matrix = block.quantifier.equals("forall")
                ? Smt.implies(block.guard, block.body)
                : Smt.and(block.guard, block.body);
        String formula = Smt.quantify(block.quantifier, block.variables, matrix);
        if (!block.variables.isEmpty()) {
            written.put(formula, block);
        }
        return formula;
    }
}
