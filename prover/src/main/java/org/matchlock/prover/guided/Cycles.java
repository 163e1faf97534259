package org.matchlock.prover.guided;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.matchlock.kernel.reach.Move;
import org.matchlock.kernel.reach.symbolic.State;

/** Notices that a run of plain steps has come back to a state, by Brent's method. Such a run never ends, and so breaks nothing. */
final class Cycles {
    private static final int FIRST_LOOK = 256;

    private @Nullable State remembered;
    private long steps;

    /** The move to make before the step from this state, if any. */
    Optional<Move> visit(State state) {
        if (state.equals(remembered)) {
            return Optional.of(Move.REPEAT);
        }
        if (++steps < FIRST_LOOK || Long.bitCount(steps) > 1) {
            return Optional.empty();
        }
        remembered = state;
        return Optional.of(Move.REMEMBER);
    }
}
