package org.matchlock.prover.heap;

import static org.matchlock.logic.Patterns.not;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.matchlock.kernel.heap.BooleanHeaps;
import org.matchlock.kernel.heap.Ownership;
import org.matchlock.kernel.heap.SymbolicHeap;
import org.matchlock.kernel.proof.Rejection;
import org.matchlock.kernel.rules.NormalForm;
import org.matchlock.logic.Bottom;
import org.matchlock.logic.FreshNames;
import org.matchlock.logic.Pattern;
import org.matchlock.logic.Sort;
import org.matchlock.logic.Top;
import org.matchlock.logic.Value;
import org.matchlock.logic.Variable;
import org.matchlock.logic.model.StandardModel;
import org.matchlock.prover.heap.pure.Terms;
import org.matchlock.prover.heap.pure.Truth;

/** Decides whether a concrete heap matches a closed pattern, reading each abstraction by its definition. */
final class Evaluation {
    private static final int STEPS = 20_000;

    private final Library library;
    private final Workspace work;

    Evaluation(Library library) {
        this.library = library;
        this.work = library.work;
    }

    /** A normal ground term with its defined functions computed, as far as that is possible. */
    Pattern value(Pattern term) {
        return library.functions.evaluate(term);
    }

    /** The pattern must be normal. */
    Truth holds(Pattern pattern, List<Pattern> cells) {
        return Truth.of(pattern, atom -> atom.isPredicate() ? decide(atom) : matches(atom, cells));
    }

    private Truth matches(Pattern pattern, List<Pattern> cells) {
        Pattern key = Ownership.key(pattern);
        if (key != null && StandardModel.element(key) != null) {
            return Truth.of(cells.stream().anyMatch(cell -> Atoms.key(cell).equals(key)));
        }
        List<SymbolicHeap> cases = SymbolicHeap.cases(pattern, FreshNames.avoiding(pattern)).stream()
                .map(Lemma::normal)
                .toList();
        Truth covered = covers(cases, cells);
        return covered == Truth.UNKNOWN ? byEncoding(pattern, cells) : covered;
    }

    /** The same for closed cases. */
    Truth covers(List<SymbolicHeap> cases, List<Pattern> cells) {
        Branch heap = Branch.of(library, new SymbolicHeap(List.of(), List.of(), cells), false);
        Covering covering = new Covering(heap, Covering.Mode.EXACT, STEPS + 10 * cells.size());
        Set<Truth> seen = EnumSet.noneOf(Truth.class);
        boolean found = covering.any(cases, match -> {
            Truth truth = Truth.of(match.obligation(), this::decide);
            seen.add(truth);
            return truth == Truth.TRUE;
        });
        return found
                ? Truth.TRUE
                : covering.wasExhaustive() && !seen.contains(Truth.UNKNOWN) ? Truth.FALSE : Truth.UNKNOWN;
    }

    private Truth decide(Pattern atom) {
        Pattern predicate = value(Terms.normal(atom));
        if (predicate instanceof Top || predicate instanceof Bottom) {
            return Truth.of(predicate instanceof Top);
        }
        return predicate.contains(part -> part.sort().equals(work.heap))
                ? byEncoding(predicate, List.of())
                : ask(predicate);
    }

    private Truth ask(Pattern predicate) {
        Pattern simple = NormalForm.of(predicate);
        if (simple instanceof Top || simple instanceof Bottom) {
            return Truth.of(simple instanceof Top);
        }
        return work.isValid(simple) ? Truth.TRUE : work.isValid(not(simple)) ? Truth.FALSE : Truth.UNKNOWN;
    }

    /** Wands and negations are evaluated on the heap as the keys that the pattern names see it. */
    private Truth byEncoding(Pattern pattern, List<Pattern> cells) {
        try {
            BooleanHeaps encoding = new BooleanHeaps(work.theory, work.heap, pattern);
            List<Pattern> has = new ArrayList<>();
            List<Pattern> values = new ArrayList<>();
            Set<Pattern> others = new HashSet<>(cells);
            for (Pattern key : encoding.keys()) {
                Pattern element = StandardModel.element(NormalForm.of(key));
                if (element == null) {
                    return Truth.UNKNOWN;
                }
                Pattern cell = cells.stream()
                        .filter(one -> element.equals(StandardModel.element(Atoms.key(one))))
                        .findFirst()
                        .orElse(null);
                others.remove(cell);
                has.add(Terms.of(cell != null));
                values.add(
                        cell != null
                                ? cell.children().getLast()
                                : work.fresh(new Variable("unused", work.heap.value())));
            }
            return ask(encoding.matches(
                    pattern, new BooleanHeaps.View(has, values, Value.number(Sort.INT, others.size()))));
        } catch (Rejection outsideTheFragment) {
            return Truth.UNKNOWN;
        }
    }
}
