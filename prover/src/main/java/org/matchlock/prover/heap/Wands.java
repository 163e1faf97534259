package org.matchlock.prover.heap;

import static org.matchlock.logic.Patterns.implies;

import java.util.ArrayList;
import java.util.List;
import org.matchlock.kernel.heap.HeapRule;
import org.matchlock.kernel.proof.Hint;
import org.matchlock.logic.Pattern;
import org.matchlock.logic.Separation;

/** Wands as atoms of symbolic heaps. */
final class Wands {
    private Wands() {}

    static boolean isWand(Pattern pattern) {
        return Separation.asWand(pattern).isPresent();
    }

    /** For each wand in the branch, the lemma that applies it. */
    static List<Lemma> eliminations(Branch branch) {
        Workspace work = branch.library.work;
        List<Lemma> lemmas = new ArrayList<>();
        for (Pattern atom : branch.atoms(branch.live())) {
            Separation.asWand(atom).ifPresent(wand -> {
                Pattern statement = implies(work.star(List.of(atom, wand.extension())), wand.result());
                lemmas.add(Lemma.of(
                        HeapRule.WAND_ELIMINATION.derive(statement, Hint.of(atom), List.of()), work.heap, false));
            });
        }
        return lemmas;
    }
}
