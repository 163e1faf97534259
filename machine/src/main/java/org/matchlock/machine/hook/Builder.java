package org.matchlock.machine.hook;

import org.matchlock.logic.Symbol;
import org.matchlock.machine.term.Term;

/** Applies constructors as a rule's right side does, with their overloads and {@code anywhere} rules. */
public interface Builder {
    Term build(Symbol constructor, Term... arguments);
}
