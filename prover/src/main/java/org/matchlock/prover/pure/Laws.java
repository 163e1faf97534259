package org.matchlock.prover.pure;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.matchlock.kernel.proof.Derivation;
import org.matchlock.logic.Application;
import org.matchlock.logic.Symbol;
import org.matchlock.prover.goal.Steps;

/** The facts that are predicates, by the head of their triggers. Definitions come before lemmas. */
public final class Laws {
    private final Map<Symbol, List<Law>> byHead = new HashMap<>();
    private final List<Law> untriggered = new ArrayList<>();

    private final List<Fact> facts;

    public Laws(List<Fact> facts) {
        this.facts = facts;
        for (Fact fact : facts) {
            if (fact.statement().isPredicate()) {
                Law law = Law.of(fact);
                Application trigger = law.trigger();
                (trigger == null ? untriggered : byHead.computeIfAbsent(trigger.symbol(), _ -> new ArrayList<>()))
                        .add(law);
            }
        }
    }

    List<Law> about(Symbol symbol) {
        return byHead.getOrDefault(symbol, List.of());
    }

    List<Law> untriggered() {
        return untriggered;
    }

    List<Derivation> axioms() {
        return facts.stream()
                .filter(Fact::isAxiom)
                .flatMap(fact -> fact.proof().stream())
                .map(Steps::open)
                .toList();
    }
}
