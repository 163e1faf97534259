package org.matchlock.kernel.reach;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.matchlock.kernel.reach.symbolic.Simplifier;
import org.matchlock.kernel.reach.symbolic.State;
import org.matchlock.logic.Pattern;
import org.matchlock.logic.rewriting.RewriteRule;
import org.matchlock.logic.theory.Axiom;

/**
 * What is left to prove: that the state reaches the claim's target, or, if the claim is a predicate, that the state is empty.
 *
 * @param waiver an assumption that would make the state empty, if it holds just the steps whose result is undefined
 * @param cause how the last move led here, which is only for explanations
 */
public record Branch(
        State state, Progress progress, @Nullable Axiom waiver, Cause cause) {
    /** Whether a rule has been applied on the way here. */
    public enum Progress {
        NONE,
        /** Since the start of the claim. */
        SOME,
        /** Even since the last state that was remembered. */
        RECENT
    }

    /**
     * The condition under which this branch is taken. Unless the term has moved on, it is the part of the old state that was left.
     *
     * @param firing which of the ways to apply a rule was taken, or -1
     */
    public record Cause(
            Pattern condition, boolean moved, @Nullable RewriteRule rule, int firing) {
        static Cause staying(Pattern condition) {
            return new Cause(condition, false, null, -1);
        }
    }

    /** The part of this branch where the condition holds, unless it is seen to be empty. */
    List<Branch> where(Pattern condition, Simplifier simplifier) {
        State part = simplifier.where(condition, state.term());
        return part == null ? List.of() : List.of(new Branch(part, progress, waiver, Cause.staying(condition)));
    }
}
