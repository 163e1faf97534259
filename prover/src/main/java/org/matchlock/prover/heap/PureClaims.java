package org.matchlock.prover.heap;

import org.jspecify.annotations.Nullable;
import org.matchlock.kernel.proof.Derivation;
import org.matchlock.logic.Deadline;
import org.matchlock.prover.goal.Goal;
import org.matchlock.prover.logic.FirstOrder;
import org.matchlock.prover.logic.Simplifier;

/** Side conditions that call the theory's functions go to the first-order prover. */
final class PureClaims {
    private PureClaims() {}

    static @Nullable Derivation prove(Goal given) {
        Goal goal = given.withFacts(given.facts().stream()
                .filter(fact -> !fact.conclusion().contains(Atoms::isAbstraction))
                .toList());
        try {
            return new Simplifier(goal.facts(), goal.deadline())
                    .prove(goal.pattern())
                    .or(() -> FirstOrder.CONNECTED.prove(goal))
                    .orElse(null);
        } catch (Deadline.Expired outOfTime) {
            return null;
        }
    }
}
