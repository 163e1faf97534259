package org.matchlock.prover.reach;

import static org.matchlock.logic.Patterns.disjuncts;
import static org.matchlock.logic.Patterns.member;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.matchlock.kernel.reach.symbolic.State;
import org.matchlock.logic.Application;
import org.matchlock.logic.Equals;
import org.matchlock.logic.In;
import org.matchlock.logic.Pattern;
import org.matchlock.logic.Substitution;
import org.matchlock.logic.Variables;
import org.matchlock.logic.theory.Axiom;
import org.matchlock.logic.theory.Inductive;
import org.matchlock.logic.theory.Theory;

/** Takes an abstraction apart by its definition, to build or to judge a concrete heap. No proof rests on this. */
final class Unfoldings {
    private Unfoldings() {}

    /** The states for the cases of one abstraction that the facts mention, in place of that fact. Null if there is none. */
    static @Nullable List<State> cases(Tableau tableau, State state) {
        List<Pattern> described = new ArrayList<>(state.facts().all());
        described.removeIf(fact -> !(fact instanceof In(Pattern _, Application relation))
                || body(tableau.semantics.theory(), relation) == null);
        // Where the first argument is known, most cases fail at once.
        Optional<Pattern> chosen = described.stream()
                .min(Comparator.comparing(fact ->
                        fact.children().get(1).children().stream().limit(1).noneMatch(Variables::isGround)));
        if (chosen.isEmpty() || !(chosen.get() instanceof In(Pattern heap, Application relation))) {
            return null;
        }
        List<State> cases = new ArrayList<>();
        for (Pattern each : disjuncts(Objects.requireNonNull(body(tableau.semantics.theory(), relation)))) {
            Optional.ofNullable(tableau.where(tableau.simplifier(state).without(chosen.get()), member(heap, each)))
                    .ifPresent(cases::add);
        }
        return cases;
    }

    private static @Nullable Pattern body(Theory theory, Application relation) {
        Optional<Inductive> definition = theory.inductive(relation.symbol());
        if (definition.isPresent()) {
            return definition.get().unfold(relation.arguments());
        }
        for (Axiom axiom : theory.axioms()) {
            if (axiom.pattern() instanceof Equals(Application head, Pattern body)
                    && head.symbol().equals(relation.symbol())
                    && List.copyOf(Variables.free(axiom.pattern())).equals(head.arguments())) {
                return Substitution.of(List.copyOf(Variables.free(head)), relation.arguments())
                        .apply(body);
            }
        }
        return null;
    }
}
