package org.matchlock.prover.heap;

import static org.matchlock.logic.Patterns.implies;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.matchlock.kernel.heap.Ownership;
import org.matchlock.kernel.heap.SymbolicHeap;
import org.matchlock.kernel.proof.Derivation;
import org.matchlock.kernel.proof.Hint;
import org.matchlock.kernel.rules.CoarseRule;
import org.matchlock.logic.Operation;
import org.matchlock.logic.Or;
import org.matchlock.logic.Pattern;
import org.matchlock.logic.SetVariable;

/**
 * Proves entailments whose sides nest disjunctions in the same way, one pair of disjunctions at a time. Multiplying them
 * out would take exponentially many cases.
 */
final class Congruence {
    private static final int STEPS = 200;

    private final Library library;
    private final Workspace work;
    private final Map<Pattern, Optional<Lemma>> pairs = new HashMap<>();

    Congruence(Library library) {
        this.library = library;
        this.work = library.work;
    }

    /** Whether a disjunction of heaps stands under a merge. */
    static boolean applies(Pattern pattern) {
        return pattern.contains(
                part -> Operation.MERGE.heads(part) && part.children().stream().anyMatch(Congruence::isNested));
    }

    private static boolean isNested(Pattern atom) {
        return atom instanceof Or && !Ownership.isCondition(atom);
    }

    @Nullable
    Derivation prove(Pattern statement) {
        work.deadline().check();
        Lemma goal = Lemma.goal(statement, work.heap);
        List<Step> branches = Closing.all(Branch.roots(library, goal, -1, false), root -> someCase(root, goal.right));
        return branches == null ? null : Step.derive(statement, work.heap, -1, branches);
    }

    private @Nullable Step someCase(Branch branch, List<SymbolicHeap> cases) {
        for (int i = 0; i < cases.size(); i++) {
            SymbolicHeap side = cases.get(i);
            List<Pattern> nested = side.atoms().stream()
                    .filter(Congruence::isNested)
                    .map(branch.facts::resolve)
                    .toList();
            boolean fits = side.variables().isEmpty()
                    && side.atoms().size() == branch.live().size();
            Step script = fits ? convert(branch, nested, side, i) : null;
            if (script != null) {
                return script;
            }
        }
        return null;
    }

    private @Nullable Step convert(Branch branch, List<Pattern> nested, SymbolicHeap side, int index) {
        if (nested.isEmpty()) {
            List<Step> scripts = new ArrayList<>();
            new Covering(branch, Covering.Mode.WHOLE, STEPS)
                    .find(
                            side,
                            index,
                            Map.of(),
                            _ -> Want.Freedom.PRESENT,
                            match -> match.chosen().isEmpty()
                                    && branch.entails(match.obligation())
                                    && scripts.add(Step.close(match.cover())));
            return scripts.isEmpty() ? null : scripts.getFirst();
        }
        Pattern wanted = nested.getFirst();
        Closing.Continuation rest = next -> convert(next, nested.subList(1, nested.size()), side, index);
        for (int part : branch.live()) {
            Pattern there = branch.atom(part);
            if (there.equals(wanted)) {
                return rest.from(branch);
            }
            Lemma lemma = isNested(there) && cells(there).equals(cells(wanted)) ? pair(there, wanted) : null;
            if (lemma != null) {
                return Closing.use(branch, lemma, Map.of(), Step.only(part), Atoms.single(part), rest);
            }
        }
        return null;
    }

    private static Set<Pattern> cells(Pattern pattern) {
        Set<Pattern> cells = new HashSet<>();
        pattern.forEach(part -> {
            if (Atoms.isCell(part)) {
                cells.add(part);
            }
        });
        return cells;
    }

    /** Beside {@code emp}, each side of the lemma stays one atom. */
    private @Nullable Lemma pair(Pattern there, Pattern wanted) {
        Pattern statement = implies(there, wanted);
        Optional<Lemma> known = pairs.get(statement);
        if (known == null) {
            SetVariable hole = new SetVariable("[]", work.heap);
            UnaryOperator<Pattern> padded = side -> work.star(List.of(side, work.star(List.of())));
            known = Optional.ofNullable(prove(statement))
                    .map(proof -> CoarseRule.FRAMING.derive(
                            statement.map(padded), Hint.of(hole, padded.apply(hole)), List.of(proof)))
                    .map(proof -> Lemma.of(proof, work.heap, false));
            pairs.put(statement, known);
        }
        return known.orElse(null);
    }
}
