package org.matchlock.prover.heap;

import static org.matchlock.logic.Patterns.ceil;
import static org.matchlock.logic.Patterns.equal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.matchlock.kernel.heap.SymbolicHeap;
import org.matchlock.logic.Application;
import org.matchlock.logic.Pattern;
import org.matchlock.logic.Patterns;
import org.matchlock.logic.Variable;
import org.matchlock.logic.Variables;
import org.matchlock.prover.heap.pure.Terms;

/**
 * A way to make an atom: one case on the left of a lemma whose right side is that atom alone. A shortcut is a lemma
 * rather than a case of the definition.
 */
record Fold(Lemma lemma, int index, boolean shortcut) {
    /** The folds that a lemma gives, if it has the right form. */
    static List<Fold> of(Lemma lemma, boolean shortcut) {
        boolean fits = lemma.right.size() == 1
                && lemma.right.getFirst().variables().isEmpty()
                && lemma.right.getFirst().atoms().size() == 1;
        return IntStream.range(0, fits ? lemma.left.size() : 0)
                .mapToObj(index -> new Fold(lemma, index, shortcut))
                .toList();
    }

    Pattern head() {
        return lemma.right.getFirst().atoms().getFirst();
    }

    SymbolicHeap body() {
        return lemma.left.get(index);
    }

    /** Values for the variables of the lemma that make its head the atom, under the conditions that this adds. */
    Map<Variable, Pattern> bindings(Workspace work, Pattern atom, List<Pattern> conditions) {
        Map<Variable, Pattern> bindings = new LinkedHashMap<>();
        List<Integer> compared = new ArrayList<>();
        List<Pattern> formal = atom instanceof Application ? head().children() : List.of();
        for (int i = 0; i < formal.size(); i++) {
            Pattern actual = atom.children().get(i);
            if (!(formal.get(i) instanceof Variable variable) || bindings.putIfAbsent(variable, actual) != null) {
                compared.add(i);
            }
            if (!Patterns.isFunctional(actual)) {
                conditions.add(Terms.normal(ceil(actual)));
            }
        }
        for (Variable variable : lemma.variables) {
            bindings.computeIfAbsent(
                    variable,
                    _ -> atom instanceof Application || !Variables.isFree(variable, atom)
                            ? work.unknown(variable)
                            : variable);
        }
        compared.forEach(i -> conditions.add(equal(
                Terms.substitute(formal.get(i), bindings::get), atom.children().get(i))));
        return bindings;
    }
}
