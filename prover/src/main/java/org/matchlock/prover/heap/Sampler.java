package org.matchlock.prover.heap;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.matchlock.kernel.heap.SymbolicHeap;
import org.matchlock.logic.Equals;
import org.matchlock.logic.Pattern;
import org.matchlock.logic.Patterns;
import org.matchlock.logic.Separation;
import org.matchlock.logic.Sort;
import org.matchlock.logic.Top;
import org.matchlock.logic.Variable;

/**
 * Draws concrete stores and heaps that match a branch. It unfolds at random, lets a few variables alias, and gives values to
 * the rest. Each sample is checked against every condition met on the way, so none is wrong. The draws are seeded.
 */
final class Sampler {
    private static final int FIRST_DEPTH = 12;

    private final Branch root;
    private final Library library;
    private final Evaluation evaluation;
    private final List<Pattern> context;
    private final Random random = new Random(1);
    private final Map<Integer, Integer> lengths = new HashMap<>();
    private final Map<Variable, Pattern> heaps = new HashMap<>();
    private final Set<Variable> numeric;
    private int drawn;
    private int depth = FIRST_DEPTH;
    private int longest;
    private int budget;
    private double noise;

    /** The samples also have values for the variables of the other patterns, and try their constants. */
    Sampler(Branch root, List<Pattern> context) {
        this.root = root;
        this.library = root.library;
        this.evaluation = new Evaluation(library);
        this.context = context;
        List<Pattern> pieces = new ArrayList<>();
        Atoms.concat(context, root.atoms(root.live())).forEach(pattern -> pattern.forEach(pieces::add));
        this.numeric = library.numbers.variables(
                Atoms.concat(pieces.stream().filter(Equals.class::isInstance).toList(), root.conditions()),
                pieces,
                List.of());
    }

    /** Lets later samples unfold twice as deep. */
    void deepen() {
        depth *= 2;
    }

    /** The next sample, or null if this draw failed. */
    @Nullable
    Sample next() {
        library.work.deadline().check();
        noise = drawn < 2 ? 0 : drawn % 3 == 0 ? 0.15 : drawn % 3 == 1 ? 0.4 : 0.9;
        longest = 3;
        return draw();
    }

    /** A sample that unfolds as little as it can. */
    @Nullable
    Sample small() {
        noise = 1;
        longest = 1;
        return draw();
    }

    private @Nullable Sample draw() {
        drawn++;
        lengths.clear();
        heaps.clear();
        budget = (root.live().size() + 2) * depth * 2;
        return root.facts.isContradictory() ? null : expand(root);
    }

    private @Nullable Sample expand(Branch branch) {
        int part = choosePart(branch);
        if (branch.hasLocalCondition()) {
            return null;
        }
        if (part < 0) {
            budget -= depth;
            return new Grounding(branch, context, numeric, heaps, random, evaluation)
                    .sample(drawn > 2 && random.nextBoolean());
        }
        Pattern atom = branch.atom(part);
        int level = branch.owner(part).ancestors().cardinality();
        if (atom instanceof Top || atom instanceof Variable) {
            return anyHeap(branch, part, atom);
        }
        Lemma unfolding = level > depth ? null : library.unfolding(atom);
        for (SymbolicHeap body :
                unfolding == null ? List.<SymbolicHeap>of() : ordered(unfolding.right, branch, part, level)) {
            Branch next = --budget < 0
                    ? null
                    : branch.with(body, library.definition(atom).bindings(atom), Atoms.single(part), false);
            Sample sample = next == null || next.facts.isContradictory() ? null : expand(next);
            if (sample != null) {
                return sample;
            }
        }
        return null;
    }

    /** The part with the fewest bases left fails soonest. */
    private static int choosePart(Branch branch) {
        int best = -1;
        for (int part : branch.live()) {
            if (!Atoms.isCell(branch.original(part))
                    && (best < 0
                            || branch.bases(part).size() < branch.bases(best).size())) {
                best = part;
            }
        }
        return best;
    }

    private List<SymbolicHeap> ordered(List<SymbolicHeap> cases, Branch branch, int part, int level) {
        int origin = level == 0 ? part : branch.owner(part).ancestors().nextSetBit(0);
        int length = lengths.computeIfAbsent(
                origin, _ -> random.nextDouble() < noise ? random.nextInt(longest + 1) : drawn % 2 == 0 ? 1 : 2);
        boolean goesOn = level < length && random.nextDouble() >= noise / 4;
        List<SymbolicHeap> order = new ArrayList<>(cases);
        Collections.shuffle(order, random);
        order.sort(Comparator.comparing(body -> Atoms.isLeaf(body) == goesOn));
        return order;
    }

    private @Nullable Sample anyHeap(Branch branch, int part, Pattern atom) {
        Sort heap = library.work.heap;
        List<Pattern> cells = new ArrayList<>();
        for (int count = drawn == 1 ? 0 : random.nextInt(3); count > 0; count--) {
            cells.add(Separation.pointsTo(
                    heap,
                    library.work.fresh(new Variable("key", heap.element())),
                    library.work.fresh(new Variable("value", heap.value()))));
        }
        Pattern contents = atom instanceof Variable variable
                ? heaps.computeIfAbsent(variable, _ -> library.work.star(cells))
                : library.work.star(cells);
        Branch next = branch.with(
                new SymbolicHeap(List.of(), List.of(), Patterns.operands(Separation.merge(heap), contents)),
                Map.of(),
                Atoms.single(part),
                false);
        return next.facts.isContradictory() ? null : expand(next);
    }
}
