package org.matchlock.kernel.reach;

import java.util.List;
import org.matchlock.kernel.proof.Inference;
import org.matchlock.kernel.proof.Rejection;
import org.matchlock.kernel.proof.Rule;
import org.matchlock.logic.And;
import org.matchlock.logic.Pattern;

/** The rules for reachability. {@code docs/reachability.md} has their soundness arguments. */
public enum ReachRule implements Rule {
    /**
     * Infer a conjunction of claims from a script of {@link Move}s for each. After a step, a script may use any claim of the
     * conjunction; it may use a premise at any time. A claim may also be a predicate that the rewrite system's equations imply.
     */
    SYMBOLIC_EXECUTION {
        @Override
        public void check(Inference step) {
            List<Pattern> claims =
                    step.conclusion() instanceof And(List<Pattern> operands) ? operands : List.of(step.conclusion());
            Rejection.unless(step.hint().children().size() == claims.size(), "each claim needs one script");
            for (int i = 0; i < claims.size(); i++) {
                new Replay(step, claims.get(i), claims).run(step.hint().child(i));
            }
        }
    },

    /** From a conjunction of claims, infer one of them. */
    ONE_CLAIM {
        @Override
        public void check(Inference step) {
            Rejection.unless(
                    step.premises(1).get(0) instanceof And(List<Pattern> claims) && claims.contains(step.conclusion()),
                    "the premise does not list",
                    step.conclusion());
        }
    }
}
