package org.matchlock.languages.k.check;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.matchlock.languages.k.module.Signature;
import org.matchlock.languages.k.outer.Production;
import org.matchlock.languages.k.outer.Sorts;

/** Checks the productions that the compiler calls on by their role: fresh generators and the exit cell. */
record RoleChecks(Signature signature, Report report) {
    void check() {
        Map<String, Production> generators = new HashMap<>();
        Production exit = null;
        for (Production production : signature.productions()) {
            if (production.has("freshGenerator")) {
                generator(production, generators.putIfAbsent(production.sort(), production));
            }

            if (production.has("cellName") && production.has("exit")) {
                exit(production, exit);
                exit = production;
            }
        }
    }

    private void generator(Production generator, @Nullable Production earlier) {
        if (earlier != null && !earlier.label().equals(generator.label())) {
            Production own = Checks.isWrittenByUser(generator) ? generator : earlier;
            report.error(own.span(), "the sort " + generator.sort() + " already has a fresh generator");
        }
    }

    private void exit(Production cell, @Nullable Production earlier) {
        if (earlier != null) {
            report.error(
                    cell.span(),
                    "the cell <" + earlier.attributes().get("cellName") + "> already has the attribute 'exit'");
        } else if (!holdsIntegers(cell)) {
            report.error(cell.span(), "the 'exit' cell must hold an Int");
        }
    }

    private boolean holdsIntegers(Production cell) {
        return cell.argumentSorts().size() == 1
                && signature.order().isSubsort(Sorts.INT, cell.argumentSorts().getFirst());
    }
}
