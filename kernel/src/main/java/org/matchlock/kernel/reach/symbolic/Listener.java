package org.matchlock.kernel.reach.symbolic;

import org.jspecify.annotations.Nullable;
import org.matchlock.logic.Pattern;
import org.matchlock.logic.rewriting.RewriteRule;
import org.matchlock.logic.theory.Axiom;

/** Told what a computation rests on, and what kept it from going further. It cannot affect the result. */
public interface Listener {
    Listener NONE = new Listener() {};

    /** The result rests on this rule, equation or lemma. */
    default void used(RewriteRule rule) {}

    /** The result rests on something that K takes for granted and that was not shown. */
    default void assumed(Axiom assumption) {}

    /** The term would simplify if the condition were decided. The rule is the one that waits for it, if any. */
    default void doubted(Pattern condition, Pattern term, @Nullable RewriteRule rule) {}
}
