package org.matchlock.prover.heap;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.matchlock.kernel.proof.Derivation;
import org.matchlock.logic.Deadline;
import org.matchlock.logic.Pattern;
import org.matchlock.logic.Sort;
import org.matchlock.prover.define.Definitions;
import org.matchlock.prover.goal.Counterexample;
import org.matchlock.prover.goal.Finding;
import org.matchlock.prover.goal.Goal;
import org.matchlock.prover.goal.Tactic;

/** Alternates between proving and refuting a claim about heaps, with more effort in each round. It keeps what it learns. */
final class HeapTactic implements Tactic {
    private static final class Refuted extends RuntimeException {
        private static final long serialVersionUID = 1;
        final transient Counterexample counterexample;

        Refuted(Counterexample counterexample) {
            super(null, null, false, false);
            this.counterexample = counterexample;
        }
    }

    private static final int LAST_ROUND = 6;
    private static final int FIRST_DRAWS = 6;

    private final Library library;
    private final Workspace work;
    private final Search search;
    private final Claims claims;
    private final Pattern claim;
    private final @Nullable Refuter refuter;
    private final Deadline overall;
    private @Nullable Branch sampled;
    private final long start = System.nanoTime();
    private long drawing;
    private int round;

    HeapTactic(Goal goal, Sort heap, Supplier<Definitions> definitions) {
        claim = goal.pattern();
        overall = goal.deadline();
        work = new Workspace(goal.theory(), heap, goal.solver(), overall);
        work.avoid(claim);
        library = new Library(
                work,
                goal.facts(),
                definitions,
                pure -> PureClaims.prove(goal.with(pure).until(work.oracle().deadline())));
        search = new Search(library, this::refuteALittle);
        claims = new Claims(library, search);
        refuter = claim.sort().fits(heap) ? new Refuter(library, definitions, claim) : null;
    }

    @Override
    public Optional<Finding> attempt(Goal goal) {
        // No other method does much with a plain entailment, so this one takes more than its turn.
        work.until(claim.sort().equals(work.heap) ? overall.share(round == 0 ? 0.85 : 0.5) : goal.deadline());
        for (; round <= LAST_ROUND; round++) {
            work.patience(Math.max(1, round));
            Finding finding = roundOrRefutation();
            if (finding != null) {
                return Optional.of(finding);
            }
        }
        Branch stuck = search.stuck();
        return Optional.of(
                stuck == null
                        ? new Finding.Stuck("", List.of())
                        : new Finding.Stuck(
                                "no cover, induction or lemma was found for this case of the heap",
                                List.of(stuck.describe())));
    }

    private @Nullable Finding roundOrRefutation() {
        try {
            return round();
        } catch (Refuted refuted) {
            return new Finding.Refutation(refuted.counterexample);
        }
    }

    /** A false claim could keep the proof search busy for long, so samples are drawn while it runs. */
    private void refuteALittle() {
        if (refuter == null) {
            return;
        }
        Branch stuck = search.stuck();
        Counterexample found = stuck == null || stuck.equals(sampled) ? null : refuter.near(stuck, 4 * FIRST_DRAWS);
        sampled = stuck;
        found = found != null ? found : draw(refuter, 8, 0.25);
        if (found != null) {
            throw new Refuted(found);
        }
    }

    private @Nullable Finding round() {
        Finding finding = proof(claims.prove(claim, round));
        finding = finding != null ? finding : byEncoding();
        if (finding != null || refuter == null) {
            return finding;
        }
        Branch stuck = search.stuck();
        Counterexample found = stuck == null ? null : refuter.near(stuck, FIRST_DRAWS << round);
        found = found != null
                ? found
                : draw(refuter, FIRST_DRAWS << (round == 0 ? 1 : round + 3), round == 0 ? 0.5 : 0.6);
        found = found != null || round > 0 ? found : refuter.deep();
        refuter.deepen();
        return found == null ? null : new Finding.Refutation(found);
    }

    private static @Nullable Finding proof(@Nullable Derivation derivation) {
        return derivation == null ? null : new Finding.Proof(derivation);
    }

    private @Nullable Finding byEncoding() {
        BooleanClaims encoded = refuter == null ? null : BooleanClaims.of(library, claim);
        if (encoded == null) {
            return null;
        }
        Finding finding = proof(encoded.prove(work.oracle()));
        Counterexample found =
                finding != null ? null : Objects.requireNonNull(refuter).confirm(encoded.candidate(work.oracle()));
        return found != null ? new Finding.Refutation(found) : finding;
    }

    /** Draws up to so many samples, while drawing has taken less than its share of the time. */
    private @Nullable Counterexample draw(Refuter source, int most, double share) {
        Counterexample found = null;
        for (int i = 0; i < most && found == null && drawing < share * (System.nanoTime() - start); i++) {
            long before = System.nanoTime();
            found = source.draw();
            drawing += System.nanoTime() - before;
        }
        return found;
    }
}
