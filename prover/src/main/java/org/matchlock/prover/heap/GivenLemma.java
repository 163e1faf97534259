package org.matchlock.prover.heap;

import static org.matchlock.logic.Patterns.TOP;
import static org.matchlock.logic.Patterns.and;
import static org.matchlock.logic.Patterns.or;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.matchlock.logic.Pattern;
import org.matchlock.logic.Variable;
import org.matchlock.prover.heap.pure.Truth;

/**
 * A lemma used from left to right. One of the theory needs its atoms to be there. One that eliminates a connective is
 * about the branch's own variables.
 */
record GivenLemma(Closing closing, Lemma lemma, boolean eliminates) {
    private static final int STEPS = 300;

    @Nullable
    Step apply(Branch branch, Closing.Continuation next) {

        Map<Variable, Pattern> bindings = new LinkedHashMap<>();
        lemma.variables.forEach(
                variable -> bindings.put(variable, eliminates ? variable : branch.library.work.unknown(variable)));
        List<Step> scripts = new ArrayList<>();
        Covering covering = new Covering(branch, Covering.Mode.SOME, STEPS);
        for (int i = 0; i < lemma.left.size() && scripts.isEmpty(); i++) {
            covering.find(
                    lemma.left.get(i),
                    i,
                    bindings,
                    _ -> eliminates ? Want.Freedom.ANY : Want.Freedom.PRESENT,
                    match -> {
                        Step script = closing.justified(branch, match, chosen -> apply(chosen, match, next));
                        return script != null && scripts.add(script);
                    });
        }
        return scripts.isEmpty() ? null : scripts.getFirst();
    }

    private @Nullable Step apply(Branch branch, Match match, Closing.Continuation next) {
        if (!lemma.right.stream()
                .allMatch(side -> side.variables().isEmpty() && side.atoms().equals(List.of(TOP)))) {
            return Closing.use(branch, lemma, match.bindings(), match.cover(), match.used(), next);
        }
        Pattern learnt = branch.facts.resolve(or(lemma.right.stream()
                .map(side ->
                        and(Lemma.instance(side, match.bindings(), List.of()).conditions()))
                .toList()));
        Step script = branch.truth(match.used(), learnt) == Truth.TRUE
                ? null
                : next.from(branch.noting(learnt, match.used()));
        return script == null
                ? null
                : Step.instance("note", lemma, match.bindings(), match.cover()).then(List.of(script));
    }
}
