package org.matchlock.prover.heap;

import static org.matchlock.logic.Patterns.BOTTOM;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.matchlock.kernel.heap.HeapRule;
import org.matchlock.kernel.proof.Derivation;
import org.matchlock.kernel.proof.Hint;
import org.matchlock.logic.Operation;
import org.matchlock.logic.Pattern;
import org.matchlock.logic.Sort;
import org.matchlock.logic.Variable;

/** A node of a script for {@link HeapRule#ENTAILMENT}. It names its lemma where the kernel's hint has a number. */
record Step(
        String tag,
        @Nullable Lemma lemma,
        List<? extends Pattern> patterns,
        List<Integer> numbers,
        List<Step> children) {
    /** Some parts, as they are, for one atom. */
    static Step parts(List<Integer> numbers) {
        return new Step("parts", null, List.of(), numbers, List.of());
    }

    /** A case of a pattern, with its witnesses and what matches each of its atoms. */
    static Step cover(int index, List<? extends Pattern> witnesses, List<Step> atoms) {
        return new Step("cover", null, witnesses, List.of(index), atoms);
    }

    /** The cover of a side that is one atom. */
    static Step only(int part) {
        return cover(0, List.of(), List.of(parts(List.of(part))));
    }

    static Step close(Step cover) {
        return new Step("close", null, List.of(), List.of(), List.of(cover));
    }

    static Step have(Pattern predicate, List<Step> branches) {
        return new Step("have", null, List.of(predicate), List.of(), branches);
    }

    static Step absurd() {
        return have(BOTTOM, List.of());
    }

    static Step branch(List<Variable> names, Step script) {
        return new Step("branch", null, names, List.of(), List.of(script));
    }

    /** An instance of a lemma: to "use" it, "note" its conclusion or "fold" with it. */
    static Step instance(String tag, Lemma lemma, Map<Variable, Pattern> bindings, Step cover) {
        return new Step(tag, lemma, Hint.of(bindings).patterns(), List.of(), List.of(cover));
    }

    /** The note of a valid predicate, which needs no part of the heap. */
    static Step fact(Lemma lemma, Map<Variable, Pattern> bindings) {
        return instance("note", lemma, bindings, cover(0, List.of(), List.of(parts(List.of()))));
    }

    Step then(List<Step> next) {
        List<Step> all = new ArrayList<>(children);
        all.addAll(next);
        return new Step(tag, lemma, patterns, numbers, all);
    }

    /** The notes in order, and then the script. */
    static Step after(List<Step> notes, Step script) {
        for (Step note : notes.reversed()) {
            script = note.then(List.of(script));
        }
        return script;
    }

    /** The derivation with one branch for each case on the left, by induction on the measured atom unless that is -1. */
    static Derivation derive(Pattern conclusion, Sort heap, int measured, List<Step> branches) {
        Map<Derivation, Integer> premises = new LinkedHashMap<>();
        List<Hint> hints =
                branches.stream().map(branch -> branch.hint(premises)).toList();
        Hint hint = new Hint("", List.of(Operation.EMPTY.at(heap)), List.of(measured), hints);
        return HeapRule.ENTAILMENT.derive(conclusion, hint, List.copyOf(premises.keySet()));
    }

    private Hint hint(Map<Derivation, Integer> premises) {
        List<Integer> arguments = numbers;
        if (lemma != null) {
            int index = lemma.isHypothesis() ? -1 : premises.computeIfAbsent(lemma.derivation(), _ -> premises.size());
            arguments = List.of(index, lemma.backwards ? 1 : 0);
        }
        List<Hint> hints = new ArrayList<>();
        for (Step child : children) {
            hints.add(child.hint(premises));
        }
        return new Hint(tag, List.copyOf(patterns), arguments, hints);
    }
}
