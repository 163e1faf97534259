package org.matchlock.app.html;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.matchlock.kernel.Theorem;
import org.matchlock.kernel.proof.Derivation;
import org.matchlock.kernel.rules.HilbertRule;
import org.matchlock.logic.Location;
import org.matchlock.logic.theory.Axiom;
import org.matchlock.logic.theory.Theory;

/** Draws a derivation from its conclusion to its axioms. A step that is used twice is drawn once. */
final class DerivationTree {
    private final PageBuilder page;
    private final GraphBuilder graph;
    private final Theory theory;
    private final Map<Derivation, Integer> numbers = new HashMap<>();

    private DerivationTree(PageBuilder page, GraphBuilder graph, Theory theory) {
        this.page = page;
        this.graph = graph;
        this.theory = theory;
    }

    static Page.Graph of(Theorem theorem, PageBuilder page, GraphBuilder graph) {
        int root = graph.addRoot(graph.ofConclusion(theorem.pattern()));
        new DerivationTree(page, graph, theorem.theory()).add(root, theorem.derivation());
        return graph.build("Derivation", Page.Shape.DERIVATION, "", List.of(), -1);
    }

    /** The step into a state is labelled with the rule that concludes it. */
    private void add(int user, Derivation step) {
        if (step.rule().equals(HilbertRule.LEMMA.label())
                && step.hint().tag().isEmpty()
                && step.premises().size() == 1) {
            // It only restates its premise.
            add(user, step.premises().getFirst());
            return;
        }
        Integer known = numbers.get(step);
        if (known != null) {
            graph.addStep(user, known, label(step), "");
            return;
        }
        int number = graph.addChild(user, label(step), "", graph.ofConclusion(step.conclusion()));
        numbers.put(step, number);
        step.premises().forEach(premise -> add(number, premise));
    }

    private int label(Derivation step) {
        for (Axiom axiom : step.premises().isEmpty() ? theory.axioms() : List.<Axiom>of()) {
            if (axiom.pattern().equals(step.conclusion())) {
                return page.rule("axiom " + axiom.name(), axiom.location());
            }
        }
        boolean isLemma = step.rule().equals(HilbertRule.LEMMA.label());
        return page.rule((step.rule() + " " + (isLemma ? step.hint().tag() : "")).strip(), Location.NONE);
    }
}
