package org.matchlock.prover.heap;

import static org.matchlock.logic.Patterns.and;
import static org.matchlock.logic.Patterns.conjuncts;
import static org.matchlock.logic.Patterns.implies;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.matchlock.kernel.heap.HeapRule;
import org.matchlock.kernel.heap.Ownership;
import org.matchlock.kernel.heap.SymbolicHeap;
import org.matchlock.kernel.proof.Derivation;
import org.matchlock.kernel.proof.Hint;
import org.matchlock.kernel.rules.HilbertRule;
import org.matchlock.logic.And;
import org.matchlock.logic.Operation;
import org.matchlock.logic.Pattern;
import org.matchlock.logic.Separation;

/** Wands and conjunctions of heaps, which stand as single atoms in a symbolic heap. */
final class Connectives {
    private static final int STEPS = 200;

    private Connectives() {}

    static boolean isConnective(Pattern atom) {
        return Separation.asWand(atom).isPresent()
                || (atom instanceof And
                        && conjuncts(atom).stream()
                                        .filter(one -> !Ownership.isCondition(one))
                                        .count()
                                > 1);
    }

    /** The lemmas that apply a wand of the branch, or keep one side of a conjunction. Their variables are the branch's. */
    static List<Lemma> eliminations(Branch branch) {
        Workspace work = branch.library.work;
        List<Derivation> lemmas = new ArrayList<>();
        for (Pattern atom : branch.atoms(branch.live())) {
            Separation.Wand wand = Separation.asWand(atom).orElse(null);
            if (wand != null) {
                Pattern statement = implies(work.star(List.of(atom, wand.extension())), wand.result());
                lemmas.add(HeapRule.WAND_ELIMINATION.derive(statement, Hint.of(atom), List.of()));
            } else if (isConnective(atom)) {
                conjuncts(atom).forEach(kept -> lemmas.add(HilbertRule.TAUTOLOGY.derive(implies(atom, kept))));
            }
        }
        return lemmas.stream().map(lemma -> Lemma.of(lemma, work.heap, false)).toList();
    }

    /** Where a wand or a conjunction is all that is still wanted, has it proved from the parts that are left. */
    static @Nullable Step introduce(
            Branch branch,
            List<SymbolicHeap> goal,
            Function<Pattern, @Nullable Derivation> prover,
            Closing.Continuation next) {
        List<Residual> residuals = new ArrayList<>();
        goal.stream()
                .filter(side -> side.atoms().size() > 1 && side.atoms().stream().anyMatch(Connectives::isConnective))
                .forEach(side -> new Covering(branch, Covering.Mode.PARTIAL, STEPS).residuals(side, residuals::add));
        for (Residual residual : residuals) {
            SymbolicHeap side = residual.cases().getFirst();
            if (side.variables().isEmpty()
                    && side.atoms().size() == 1
                    && isConnective(side.atoms().getFirst())) {
                Pattern heap = branch.library.work.star(Atoms.concat(
                        branch.atoms(residual.parts()), List.of(Operation.EMPTY.at(branch.library.work.heap))));
                Derivation derivation = prover.apply(implies(
                        and(Atoms.concat(branch.facts.constraints(), List.of(heap))),
                        side.atoms().getFirst()));
                Step script = derivation == null
                        ? null
                        : use(branch, Lemma.of(derivation, branch.library.work.heap, false), residual.parts(), next);
                if (script != null) {
                    return script;
                }
            }
        }
        return null;
    }

    private static @Nullable Step use(Branch branch, Lemma lemma, List<Integer> parts, Closing.Continuation next) {
        BitSet used = new BitSet();
        parts.forEach(used::set);
        Step cover = Step.cover(
                0,
                List.of(),
                parts.stream().map(part -> Step.parts(List.of(part))).toList());
        return lemma.left.size() == 1 && lemma.left.getFirst().variables().isEmpty()
                ? Closing.use(branch, lemma, Map.of(), cover, used, next)
                : null;
    }
}
