package org.matchlock.kernel.heap;

import org.matchlock.kernel.proof.Inference;
import org.matchlock.kernel.proof.Rejection;
import org.matchlock.kernel.proof.Rule;

/** The rules for finite maps and heaps. */
public enum HeapRule implements Rule {
    ;

    @Override
    public void check(Inference step) {
        throw new Rejection("no such rule");
    }
}
