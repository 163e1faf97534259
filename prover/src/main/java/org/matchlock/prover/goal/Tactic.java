package org.matchlock.prover.goal;

import java.util.Optional;
import org.matchlock.kernel.proof.Derivation;

/** A method of search. It may throw {@link Deadline.Expired}, and is then tried again later with more time. */
public interface Tactic {
    /** What it found, or nothing if it does not apply or gives up for good. */
    Optional<Finding> attempt(Goal goal);

    /** This tactic with a solver that gives up quickly. */
    default Tactic cursory() {
        return goal -> attempt(goal.cursory());
    }

    /** The derivation, if the attempt finds one. */
    default Optional<Derivation> prove(Goal goal) {
        return attempt(goal).orElse(null) instanceof Finding.Proof(Derivation derivation)
                ? Optional.of(derivation)
                : Optional.empty();
    }
}
