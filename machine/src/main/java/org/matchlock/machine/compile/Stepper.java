package org.matchlock.machine.compile;

import org.matchlock.machine.term.Term;

/** A configuration whose cells are fields, with the compiled transitions that update them. */
public abstract class Stepper {
    /** The most steps that one call of {@link #step} takes. */
    public static final int MOST_FUSED = 16;

    public abstract void load(Term configuration);

    public abstract Term configuration();

    /** Takes some steps and gives their number, which is zero only if no rule applies. */
    public abstract int step();

    /** Takes at most so many steps. Stops when stuck, or when one more call might take too many. */
    public final int run(int limit) {
        int taken = 0;
        for (int steps = 1; steps > 0 && taken <= limit - MOST_FUSED; taken += steps) {
            steps = step();
        }
        return taken;
    }
}
