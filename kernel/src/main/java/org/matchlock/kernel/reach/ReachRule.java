package org.matchlock.kernel.reach;

import org.matchlock.kernel.proof.Inference;
import org.matchlock.kernel.proof.Rejection;
import org.matchlock.kernel.proof.Rule;

/** The rules for reachability. */
public enum ReachRule implements Rule {
    ;

    @Override
    public void check(Inference step) {
        throw new Rejection("no such rule");
    }
}
