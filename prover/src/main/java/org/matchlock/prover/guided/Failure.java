package org.matchlock.prover.guided;

import org.jspecify.annotations.Nullable;
import org.matchlock.kernel.reach.symbolic.State;

/**
 * Where a search stopped.
 *
 * @param guide the guide at that point of the path
 * @param advice what could not be done, or null if the path was too long
 * @param mismatch why, if the advice was to match a pattern
 */
public record Failure(
        State state,
        Guide guide,
        Guide.@Nullable Advice advice,
        @Nullable Mismatch mismatch) {}
