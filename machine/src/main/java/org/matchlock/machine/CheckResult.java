package org.matchlock.machine;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.matchlock.logic.Pattern;

/** The outcome of model checking, after exploring so many states. */
public record CheckResult(
        Verdict verdict, long states, @Nullable Violation violation) {
    /** Whether the requirement is met. */
    public enum Verdict {
        HOLDS,
        VIOLATED,
        /** A bound cut the search before it found a violation. */
        UNKNOWN
    }

    /** What a violating run does after its prefix. */
    public enum Ending {
        /** It does not matter: the prefix already violates the formula. */
        ANY,
        /** It stays in a final state. */
        STUCK,
        CYCLE
    }

    /** A run that violates the requirement. The cycle is empty unless the ending is a cycle. */
    public record Violation(Pattern initial, List<Transition> prefix, Ending ending, List<Transition> cycle) {}
}
