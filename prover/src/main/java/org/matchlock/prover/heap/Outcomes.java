package org.matchlock.prover.heap;

import static org.matchlock.logic.Patterns.TOP;
import static org.matchlock.logic.Patterns.and;
import static org.matchlock.logic.Patterns.equal;
import static org.matchlock.logic.Patterns.exists;
import static org.matchlock.logic.Patterns.implies;
import static org.matchlock.logic.Patterns.or;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.matchlock.kernel.heap.SymbolicHeap;
import org.matchlock.logic.Pattern;
import org.matchlock.logic.Variable;
import org.matchlock.logic.Variables;

/** Collects the leaves of a script as {@link Cases}. A leaf is closed only once the whole right side is known. */
final class Outcomes {
    private static final String OPEN = "open";

    private record Leaf(Branch branch, Cases.Case outcome) {}

    private final Library library;
    private final List<Leaf> leaves = new ArrayList<>();

    Outcomes(Library library) {
        this.library = library;
    }

    /** A leaf whose heap is the matched atoms and the other parts, and which also states what was learnt. */
    Step leaf(
            Branch branch,
            List<Pattern> learnt,
            List<Pattern> matched,
            List<Integer> others,
            Map<Variable, Pattern> witnesses) {
        List<Pattern> frame = branch.atoms(others);
        Set<Pattern> constraint = new LinkedHashSet<>(branch.conditions());
        constraint.addAll(learnt);
        constraint.removeIf(condition -> !condition.isPredicate());
        Pattern body = and(Atoms.concat(
                constraint, List.of(library.work.star(Atoms.concat(Atoms.concat(matched, frame), List.of())))));
        List<Variable> fresh = branch.introduced().stream()
                .filter(Variables.free(body)::contains)
                .toList();
        leaves.add(new Leaf(
                branch, new Cases.Case(fresh, and(constraint), matched, frame, witnesses, exists(fresh, body))));
        return new Step(OPEN, null, List.of(), List.of(leaves.size() - 1), List.of());
    }

    /** The cases of the finished script, or null if one of its leaves cannot be closed. */
    @Nullable
    Cases cases(Pattern heap, List<Step> branches) {
        List<Cases.Case> cases = new ArrayList<>();
        List<Step> closed = new ArrayList<>();
        int[] place = {0};
        for (Step branch : branches) {
            closed.add(close(branch, cases, place));
        }
        if (closed.contains(null)) {
            return null;
        }
        Pattern conclusion =
                implies(heap, or(cases.stream().map(Cases.Case::pattern).toList()));
        return new Cases(cases, Step.derive(conclusion, library.work.heap, -1, closed));
    }

    private @Nullable Step close(Step step, List<Cases.Case> cases, int[] place) {
        if (step.tag().equals(OPEN)) {
            Leaf leaf = leaves.get(step.numbers().getFirst());
            cases.add(leaf.outcome);
            List<SymbolicHeap> own = Lemma.goal(implies(TOP, leaf.outcome.pattern()), library.work.heap).right;
            place[0] += own.size();
            return close(leaf, own, place[0] - own.size());
        }
        List<Step> children = new ArrayList<>();
        for (Step child : step.children()) {
            children.add(close(child, cases, place));
        }
        return children.contains(null)
                ? null
                : new Step(step.tag(), step.lemma(), step.patterns(), step.numbers(), children);
    }

    /** The first bound variables of the case are the branch's own. */
    private @Nullable Step close(Leaf leaf, List<SymbolicHeap> own, int first) {
        List<Step> scripts = new ArrayList<>();
        List<Variable> fresh = leaf.outcome.fresh();
        for (int i = 0; i < own.size() && scripts.isEmpty(); i++) {
            SymbolicHeap side = own.get(i);
            List<Pattern> pins = IntStream.range(
                            0, Math.min(fresh.size(), side.variables().size()))
                    .filter(at ->
                            side.variables().get(at).sort().equals(fresh.get(at).sort()))
                    .mapToObj(at -> equal(side.variables().get(at), fresh.get(at)))
                    .toList();
            new Covering(leaf.branch, Covering.Mode.WHOLE, 10_000)
                    .find(
                            new SymbolicHeap(side.variables(), Atoms.concat(pins, side.conditions()), side.atoms()),
                            first + i,
                            Map.of(),
                            _ -> Want.Freedom.ANY,
                            match -> {
                                Step script = new Closing(library)
                                        .justified(leaf.branch, match, _ -> Step.close(match.cover()));
                                return script != null && scripts.add(script);
                            });
        }
        return scripts.isEmpty() ? null : scripts.getFirst();
    }
}
