package org.matchlock.prover.heap;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.matchlock.kernel.heap.SymbolicHeap;
import org.matchlock.logic.Application;
import org.matchlock.logic.Pattern;
import org.matchlock.logic.Variable;
import org.matchlock.logic.Variables;

/** How an atom comes apart and goes together. The head has distinct variables as its arguments, or is a disjunction. */
record Definition(Pattern head, @Nullable Lemma unfolding, List<Fold> folds) {
    List<SymbolicHeap> cases() {
        return unfolding != null ? unfolding.right : List.of();
    }

    List<Variable> parameters() {
        return List.copyOf(Variables.free(head));
    }

    Map<Variable, Pattern> bindings(Pattern atom) {
        return head instanceof Application ? Atoms.bind(head.children(), atom.children()) : Map.of();
    }

    /** Whether every case that calls the symbol again passes the argument on unchanged in some call. */
    boolean carries(int place) {
        return cases().stream()
                .map(body -> body.atoms().stream()
                        .filter(atom -> Atoms.sameSymbol(atom, head))
                        .toList())
                .allMatch(calls -> calls.isEmpty()
                        || calls.stream()
                                .anyMatch(call -> call.children()
                                        .get(place)
                                        .equals(head.children().get(place))));
    }
}
