package org.matchlock.prover.heap;

import java.util.List;
import java.util.stream.IntStream;
import org.matchlock.kernel.heap.SymbolicHeap;
import org.matchlock.logic.Pattern;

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
}
