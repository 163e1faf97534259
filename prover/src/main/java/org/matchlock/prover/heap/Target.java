package org.matchlock.prover.heap;

import java.util.List;
import org.matchlock.kernel.heap.SymbolicHeap;

/** The right side that a search is after, and what to do at a branch that it has covered. */
interface Target {
    List<SymbolicHeap> cases();

    Step close(Branch branch, Match match);

    /** Whether the last atom of the one case is a frame, so that no lemma may throw its parts away. */
    boolean keepsFrame();

    /** The right side of a goal. */
    record Fixed(List<SymbolicHeap> cases) implements Target {
        @Override
        public Step close(Branch branch, Match match) {
            return Step.close(match.cover());
        }

        @Override
        public boolean keepsFrame() {
            return false;
        }
    }
}
