package org.matchlock.prover.goal;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.matchlock.kernel.proof.Derivation;
import org.matchlock.logic.Pattern;

/** The result of an attempt on a goal. */
public sealed interface Finding {
    /** A derivation of exactly the goal, which the kernel has yet to check. */
    record Proof(Derivation derivation) implements Finding {}

    /** A confirmed counterexample. Its finder has also made sure that the axioms have a model. */
    record Refutation(Counterexample counterexample) implements Finding {}

    /** No verdict, but something to tell the user: why the method stopped, and what was left. */
    record Stuck(String reason, List<Pattern> left) implements Finding {}

    /** No verdict yet: the method might succeed with more time. */
    record Unfinished(@Nullable Stuck soFar) implements Finding {
        public Unfinished() {
            this(null);
        }
    }
}
