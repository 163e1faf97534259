package org.matchlock.machine;

import static org.matchlock.logic.Patterns.TOP;

import org.jspecify.annotations.Nullable;
import org.matchlock.logic.Pattern;

/**
 * Which reachable states to look for. A negative depth or bound is none.
 *
 * @param bound the number of solutions after which to stop
 * @param goal the pattern that solutions match, or null for any state
 */
public record Search(
        Kind kind, long depth, long bound, @Nullable Pattern goal, Pattern condition, boolean paths) {
    /** The states that may be solutions. */
    public enum Kind {
        /** Those that are stuck, or at the depth bound. */
        FINAL,
        ALL,
        ONE_STEP,
        ONE_OR_MORE_STEPS
    }

    public static Search of(Kind kind) {
        return new Search(kind, -1, -1, null, TOP, false);
    }

    public Search withDepth(long newDepth) {
        return new Search(kind, newDepth, bound, goal, condition, paths);
    }

    public Search withBound(long newBound) {
        return new Search(kind, depth, newBound, goal, condition, paths);
    }

    public Search withGoal(Pattern newGoal, Pattern newCondition) {
        return new Search(kind, depth, bound, newGoal, newCondition, paths);
    }

    /** Whether each solution comes with a shortest path to it. */
    public Search withPaths(boolean wanted) {
        return new Search(kind, depth, bound, goal, condition, wanted);
    }
}
