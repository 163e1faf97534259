package org.matchlock.machine.plan;

import org.jspecify.annotations.Nullable;

/** Decides when a procedure has been interpreted enough. */
public interface Tiering {
    /** Called before each interpreted call. Gives the code to run from now on, or null to go on interpreting. */
    @Nullable
    Code consider(Procedure procedure, int calls);
}
