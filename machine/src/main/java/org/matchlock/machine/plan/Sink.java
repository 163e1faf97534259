package org.matchlock.machine.plan;

import org.matchlock.logic.rewriting.RewriteRule;
import org.matchlock.machine.term.Term;

/** Receives every result of a procedure, where a plain call would stop at the first. */
public interface Sink {
    void accept(RewriteRule rule, Term result);
}
