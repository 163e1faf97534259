package org.matchlock.api;

/** What became of a claim. */
public enum Verdict {
    /** The kernel accepted a derivation. */
    PROVED,
    /** A counterexample was found and confirmed. */
    REFUTED,
    /** The axioms are inconsistent, or the claim's precondition has no instance. */
    VACUOUS,
    /** Anything else, such as the time limit or a certificate that the kernel rejects. */
    UNKNOWN
}
