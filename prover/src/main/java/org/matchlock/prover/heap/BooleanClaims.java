package org.matchlock.prover.heap;

import static org.matchlock.logic.Patterns.equal;
import static org.matchlock.logic.Patterns.implies;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.matchlock.kernel.heap.BooleanHeaps;
import org.matchlock.kernel.heap.HeapRule;
import org.matchlock.kernel.heap.SymbolicHeap;
import org.matchlock.kernel.proof.Derivation;
import org.matchlock.kernel.proof.Hint;
import org.matchlock.kernel.proof.Rejection;
import org.matchlock.logic.Operation;
import org.matchlock.logic.Pattern;
import org.matchlock.logic.Separation;
import org.matchlock.logic.Top;
import org.matchlock.logic.Value;
import org.matchlock.logic.Variable;
import org.matchlock.logic.Variables;
import org.matchlock.logic.model.StandardModel;
import org.matchlock.prover.heap.pure.Terms;
import org.matchlock.prover.smt.Oracle;
import org.matchlock.prover.smt.SolverModel;

/** Decides claims that have connectives and wands but no abstractions, through the kernel's encoding. */
final class BooleanClaims {
    private static final int MOST_OTHER_CELLS = 1000;
    private static final long LARGEST_ENCODING = 300_000;

    private final Library library;
    private final Workspace work;
    private final Pattern claim;
    private final BooleanHeaps encoding;
    private final BooleanHeaps.Unknown heap;
    private final Pattern question;

    private BooleanClaims(Library library, Pattern claim) {
        this.library = library;
        this.work = library.work;
        this.claim = claim;
        encoding = new BooleanHeaps(work.theory, work.heap, claim);
        long[] merges = {1};
        claim.forEach(part -> merges[0] += Operation.MERGE.heads(part) ? 1 : 0);
        Rejection.unless(
                merges[0] * encoding.keys().size() * encoding.keys().size() < LARGEST_ENCODING,
                "the encoding is too large");
        heap = encoding.unknown();
        question = implies(heap.guard(), encoding.matches(claim, heap.view()));
    }

    /** Null if the claim is outside the fragment. */
    static @Nullable BooleanClaims of(Library library, Pattern claim) {
        try {
            return new BooleanClaims(library, claim);
        } catch (Rejection outsideTheFragment) {
            return null;
        }
    }

    @Nullable
    Derivation prove(Oracle oracle) {
        return oracle.isValid(question)
                ? HeapRule.BOOLEAN_HEAPS.derive(claim, Hint.of(work.star(List.of())), List.of())
                : null;
    }

    /** The store and heap of the solver's countermodel, which have yet to be confirmed. */
    @Nullable
    Sample candidate(Oracle oracle) {
        SolverModel model = oracle.countermodel(List.of(), question).orElse(null);
        if (model == null) {
            return null;
        }
        Function<Variable, @Nullable Pattern> value = variable -> {
            Pattern element = model.valueOf(variable);
            return element == null ? null : StandardModel.term(element);
        };
        Map<Pattern, Pattern> cells = new LinkedHashMap<>();
        List<Pattern> keys =
                Terms.substitute(encoding.keys().stream().map(Terms::normal).toList(), value);
        for (int i = 0; i < keys.size(); i++) {
            if (Terms.substitute(heap.view().has().get(i), value) instanceof Top) {
                cells.putIfAbsent(
                        keys.get(i),
                        Separation.pointsTo(
                                work.heap,
                                keys.get(i),
                                Terms.substitute(heap.view().values().get(i), value)));
            }
        }
        List<Pattern> atoms = new ArrayList<>(cells.values());
        BigInteger others = Terms.substitute(heap.view().others(), value) instanceof Value count
                ? count.integer()
                : BigInteger.ZERO;
        for (int i = others.min(BigInteger.valueOf(MOST_OTHER_CELLS)).intValue(); i > 0; i--) {
            atoms.add(Separation.pointsTo(
                    work.heap,
                    work.fresh(new Variable("key", work.heap.element())),
                    work.fresh(new Variable("value", work.heap.value()))));
        }
        List<Pattern> store = Variables.free(claim).stream()
                .map(variable -> Terms.normal(equal(variable, Terms.substitute(variable, value))))
                .toList();
        return new Sampler(
                        Branch.of(library, new SymbolicHeap(List.of(), store, atoms), false),
                        Atoms.concat(keys, List.of(claim)))
                .next();
    }
}
