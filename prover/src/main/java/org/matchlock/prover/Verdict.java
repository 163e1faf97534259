package org.matchlock.prover;

import java.util.Locale;

/** What is known of a claim. */
public enum Verdict {
    /** The kernel accepted a derivation. */
    PROVED,
    /** A counterexample was found and confirmed. */
    REFUTED,
    /** The axioms are inconsistent, or a precondition has no instance. */
    VACUOUS,
    UNKNOWN;

    /** The word that users see. */
    public String word() {
        return name().toLowerCase(Locale.ROOT);
    }
}
