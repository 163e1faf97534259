package org.matchlock.prover.reach;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.matchlock.kernel.reach.symbolic.State;
import org.matchlock.logic.Pattern;
import org.matchlock.logic.Symbol;
import org.matchlock.logic.rewriting.RewriteRule;
import org.matchlock.logic.theory.Claim;

/**
 * Where a proof stopped. {@link Display} makes its patterns fit to print.
 *
 * @param path the steps from the claim's source to the state
 * @param misses why the target did not match, and then why each claim that came close did not
 */
public record Failure(Kind kind, List<Step> path, State state, List<Miss> misses) {
    /** Why the search went no further. */
    public enum Kind {
        /** No rule applies and the target does not follow. For a predicate, the state is a case that was not excluded. */
        STUCK,
        /** The last step of the path applies, but its result is undefined under its condition. */
        UNDEFINED,
        /** The bound on steps was reached. */
        DEPTH,
        /** The path branched so often that it is probably a loop without an invariant. */
        BRANCHING,
        TIME
    }

    /** A rule or a claim that was applied, or with neither a case that was taken, with its condition and the state after it. */
    public record Step(@Nullable RewriteRule rule, @Nullable Claim claim, Pattern condition, State state) {}

    /**
     * Either the smallest part that was expected and what was found for it, or a condition that did not follow.
     *
     * @param claim the claim whose source was tried, or null for the target
     * @param context the symbols around the part, outermost first
     */
    public record Miss(
            @Nullable Claim claim,
            List<Symbol> context,
            @Nullable Pattern expected,
            @Nullable Pattern found,
            @Nullable Pattern condition) {}
}
