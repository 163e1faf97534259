package org.matchlock.languages.k.check;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.matchlock.languages.k.module.Signature;
import org.matchlock.languages.k.outer.KModule;
import org.matchlock.languages.k.outer.Production;
import org.matchlock.languages.k.outer.Sentence;

/** Checks that the priorities and associativities of a definition can all hold together. */
record PrecedenceChecks(Signature signature, Report report) {
    void check(List<KModule> modules) {
        for (KModule module : modules) {
            for (Sentence sentence : module.sentences()) {
                if (sentence instanceof Production production && Checks.isWrittenByUser(production)) {
                    acyclic(production);
                } else if (sentence instanceof Sentence.Associativity associativity) {
                    onOneLevel(associativity);
                }
            }
        }
    }

    private boolean bindsTighter(Production a, Production b) {
        return signature.precedence().looserThan(a.label()).contains(b.label());
    }

    private void acyclic(Production production) {
        if (bindsTighter(production, production)) {
            report.error(
                    production.span(),
                    "the priorities make a cycle, in which " + Report.name(production) + " binds tighter than itself");
        }
    }

    private void onOneLevel(Sentence.Associativity associativity) {
        // A `left:` block is on one level by construction; only a declaration of its own can mix them.
        if (!associativity.span().text().startsWith("syntax")) {
            return;
        }
        List<Production> group = new ArrayList<>(signature.productions());
        group.removeIf(production -> Collections.disjoint(production.tags(), associativity.tags()));
        for (Production a : group) {
            for (Production b : group) {
                if (bindsTighter(a, b)) {
                    report.warning(
                            associativity.span(),
                            "invalid-associativity",
                            Report.name(a) + " binds tighter than " + Report.name(b) + ", so they cannot associate");
                    return;
                }
            }
        }
    }
}
