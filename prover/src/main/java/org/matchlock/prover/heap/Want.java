package org.matchlock.prover.heap;

import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.matchlock.kernel.heap.Ownership;
import org.matchlock.logic.Pattern;
import org.matchlock.logic.Variable;

/** An atom to be made from the heap. While a cover is being built, it also holds how the atom is being made. */
final class Want {
    /** Which ways of making the atom are allowed. */
    enum Freedom {
        ANY,
        /** Anything but an empty case, which would only repeat a match that was tried before. */
        NOT_EMPTY,
        /** Only a part that is there already. */
        PRESENT,
        /** Only a measured part. */
        MEASURED
    }

    final Pattern atom;
    final Freedom freedom;
    /** How many folds in a row have led here without using any part. */
    final int idle;
    /** Whether a recursive definition asked for this atom. */
    final boolean isRecursive;

    List<Integer> parts = List.of();

    @Nullable
    Fold fold;

    Map<Variable, Pattern> bindings = Map.of();
    List<Variable> witnesses = List.of();
    List<Want> children = List.of();

    Want(Pattern atom, Freedom freedom, int idle, boolean isRecursive) {
        this.atom = atom;
        this.freedom = freedom;
        this.idle = idle;
        this.isRecursive = isRecursive;
    }

    void take(List<Integer> numbers) {
        parts = numbers;
        fold = null;
        children = List.of();
    }

    BitSet footprint() {
        BitSet all = new BitSet();
        parts.forEach(all::set);
        children.forEach(child -> all.or(child.footprint()));
        return all;
    }

    /** The cover that this want's children make of a case. */
    Step cover(int index, UnaryOperator<Pattern> finished) {
        return Step.cover(
                index,
                witnesses.stream().map(finished).toList(),
                children.stream().map(child -> child.step(finished)).toList());
    }

    private Step step(UnaryOperator<Pattern> finished) {
        Fold way = fold;
        return way == null
                ? Step.parts(parts)
                : Step.instance("fold", way.lemma(), bindings(finished), cover(way.index(), finished));
    }

    Map<Variable, Pattern> bindings(UnaryOperator<Pattern> finished) {
        Map<Variable, Pattern> values = new LinkedHashMap<>();
        bindings.forEach((variable, term) -> values.put(variable, finished.apply(term)));
        return values;
    }

    /** The atom with the fewest ways to make it goes first. Those that take whatever is left never go. */
    int cost(Pattern resolved) {
        if (Atoms.isCell(resolved)) {
            boolean guided = isRecursive
                    || resolved.children()
                            .getLast()
                            .contains(part -> part.children().isEmpty() && !Workspace.isUnknown(part));
            return !Workspace.hasUnknown(Atoms.key(resolved)) ? 0 : guided ? 2 : 1000;
        }
        if (Ownership.isCondition(resolved) || Workspace.isUnknown(resolved)) {
            return Integer.MAX_VALUE;
        }
        if (freedom == Freedom.MEASURED || freedom == Freedom.PRESENT || !Atoms.mayUnfold(resolved)) {
            return 1;
        }
        int cost = 3;
        for (int i = 0; i < resolved.children().size(); i++) {
            Pattern argument = resolved.children().get(i);
            cost += Workspace.hasUnknown(argument) ? (i == 0 ? 10 : 1) : 0;
        }
        return cost;
    }
}
