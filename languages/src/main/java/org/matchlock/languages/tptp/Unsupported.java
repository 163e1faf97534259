package org.matchlock.languages.tptp;

import org.matchlock.syntax.source.InputException;

/** A well-formed problem that needs more than monomorphic first-order logic with integers and reals. */
public final class Unsupported extends InputException {
    private static final long serialVersionUID = 1;

    Unsupported(Lexer.Token at, String what) {
        super(at.error(what + " is not supported").diagnostics());
    }
}
