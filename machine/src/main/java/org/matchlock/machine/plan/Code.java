package org.matchlock.machine.plan;

import org.jspecify.annotations.Nullable;
import org.matchlock.machine.term.Term;

/** A compiled procedure. */
public abstract class Code {
    /** As the interpreter would run it: the first result, which may be a tail call, or none if there is a sink. */
    public abstract @Nullable Term run(Term[] arguments, @Nullable Sink sink);
}
