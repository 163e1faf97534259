package org.matchlock.languages.theory.scope;

import org.matchlock.logic.Location;

/** A name that is declared twice. The catcher knows where the second declaration is. */
public final class Clash extends RuntimeException {
    private static final long serialVersionUID = 1;

    public Clash(String what, Location earlier) {
        super(
                what
                        + (earlier.line() == 0
                                ? " is already declared by an import"
                                : " is already declared at " + earlier),
                null,
                false,
                false);
    }
}
