package org.matchlock.machine.plan;

import org.jspecify.annotations.Nullable;
import org.matchlock.logic.rewriting.RewriteRule;
import org.matchlock.machine.term.Failure;
import org.matchlock.machine.term.Term;

/** A call that a function returns instead of making, so that tail calls need no stack. */
public final class TailCall extends Term {
    private final Procedure callee;
    private final Term[] arguments;
    private @Nullable RewriteRule origin;

    public TailCall(Procedure callee, Term[] arguments) {
        super(INTERNAL_TAG);
        this.callee = callee;
        this.arguments = arguments;
    }

    /** Notes the rule to blame if the call fails. */
    public Term from(@Nullable RewriteRule rule) {
        origin = rule;
        return this;
    }

    /** Makes calls until one gives a value. */
    public static Term finish(Term result) {
        while (result instanceof TailCall call) {
            try {
                result = call.callee.enter(call.arguments);
            } catch (Failure failure) {
                throw failure.blame(call.origin);
            }
        }
        return result;
    }

    @Override
    protected int computeHash() {
        return INTERNAL_TAG;
    }

    @Override
    protected boolean sameContent(Term other) {
        return false;
    }
}
