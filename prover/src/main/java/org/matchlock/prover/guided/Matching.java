package org.matchlock.prover.guided;

import static org.matchlock.logic.Patterns.BOTTOM;
import static org.matchlock.logic.Patterns.conjuncts;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.matchlock.kernel.proof.Derivation;
import org.matchlock.kernel.proof.Hint;
import org.matchlock.kernel.proof.Rejection;
import org.matchlock.kernel.reach.Branch;
import org.matchlock.kernel.reach.Calculus;
import org.matchlock.kernel.reach.symbolic.State;
import org.matchlock.logic.Deadline;
import org.matchlock.logic.Pattern;
import org.matchlock.logic.Variable;

/** Tries to close a branch by a claim or by the target: it folds the heap, makes the move, and refutes what the move leaves. */
final class Matching {
    private static final int MOST_CANDIDATES = 12;

    /**
     * The moves that did it, and where they lead.
     *
     * @param witnesses the values that the match found
     */
    record Success(List<Reasoner.Justified> moves, Optional<Branch> next, Map<Variable, Pattern> witnesses) {}

    final Fitter fitter;
    private final Knowledge knowledge;
    private final Calculus calculus;
    private final Function<State, Reasoner> reasoners;
    private final Reasoner reasoner;
    private final Branch branch;
    private final Deadline deadline;
    private final Set<Map<Variable, Pattern>> tried = new HashSet<>();
    private int asked;
    private @Nullable Success success;

    Matching(Search search, Branch branch, Pattern pattern, Map<Variable, Pattern> given) {
        this.knowledge = search.knowledge;
        this.calculus = search.calculus;
        this.reasoners = search::reasoner;
        this.deadline = search.deadline;
        this.branch = branch;
        this.reasoner = search.reasoner(branch.state());
        this.fitter = new Fitter(knowledge.abstractions(), reasoner, knowledge.heap(), pattern, given, deadline);
    }

    /** The function gives the move to make, from the values that a fit has found. */
    Optional<Success> attempt(Function<Map<Variable, Pattern>, Hint> move) {
        if (!fitter.search(branch.state().term(), fit -> take(fit, move)) && reasoner.wasStrict && asked == 0) {
            reasoner.lenient = true;
            fitter.search(branch.state().term(), fit -> take(fit, move));
        }
        return Optional.ofNullable(success);
    }

    /** Whether some fit had the right shape and the right addresses, so that only conditions stood in the way. */
    boolean hadCandidate() {
        return asked > 0 && !reasoner.lenient;
    }

    private boolean take(Fit fit, Function<Map<Variable, Pattern>, Hint> move) {
        deadline.check();
        Map<Variable, Pattern> witnesses = fitter.witnesses(fit);
        FoldProof folds = new FoldProof(fit, branch.state());
        // Where an item is asked for, it is better to open the sequence than to leave its name to the solver.
        boolean waitsForItem = !fitter.equations.unopened.isEmpty()
                && !Fit.isKnown(fit.resolve(conjuncts(fitter.pattern).getFirst()));
        if (waitsForItem || !folds.isPossible() || !tried.add(witnesses)) {
            return false;
        }
        List<Pattern> conditions = conjuncts(fit.resolve(fitter.pattern)).stream()
                .filter(part -> part.isPredicate() && knowledge.isPure(part))
                .toList();
        List<Pattern> absurd = conditions.stream()
                .filter(condition -> reasoner.simplified(condition).equals(BOTTOM))
                .toList();
        if (!absurd.isEmpty()) {
            return unproved(absurd);
        }
        if (asked++ == MOST_CANDIDATES) {
            return true;
        }
        List<Reasoner.Justified> moves = new ArrayList<>();
        List<Branch> folded = List.of(branch);
        if (folds.isNeeded()) {
            Optional<Derivation> proof = reasoner.prove(folds.conditions())
                    .flatMap(sides -> folds.derive(sides, knowledge.pure(), deadline));
            if (proof.isEmpty()) {
                return unproved(conjuncts(folds.conditions()));
            }
            moves.add(Reasoner.Justified.deduction(proof.get()));
            folded = calculus.apply(moves.getLast().move(), branch);
        }
        if (folded.isEmpty()) {
            success = new Success(moves, Optional.empty(), witnesses);
            return true;
        }
        return close(move.apply(witnesses), folded.getFirst(), moves, witnesses)
                || unproved(Equations.differences(
                        fit.resolve(conjuncts(fitter.pattern).getFirst()),
                        branch.state().term(),
                        new ArrayList<>(conditions)));
    }

    private boolean close(Hint move, Branch folded, List<Reasoner.Justified> moves, Map<Variable, Pattern> witnesses) {
        List<Branch> branches;
        try {
            branches = calculus.apply(move, folded);
        } catch (Rejection noMatch) {
            return false;
        }
        moves.add(new Reasoner.Justified(move, List.of()));
        Branch next = null;
        for (Branch each : branches) {
            Optional<Derivation> refutation = each.cause().moved()
                    ? Optional.empty()
                    : reasoners.apply(each.state()).prove(BOTTOM);
            if (!each.cause().moved() && refutation.isEmpty()) {
                return false;
            }
            refutation.map(Reasoner.Justified::deduction).ifPresent(moves::add);
            next = each.cause().moved() ? each : next;
        }
        success = new Success(moves, Optional.ofNullable(next), witnesses);
        return true;
    }

    private boolean unproved(List<Pattern> conditions) {
        if (!reasoner.lenient) {
            fitter.note(new Mismatch(Mismatch.Kind.UNPROVED, conditions));
        }
        return false;
    }
}
