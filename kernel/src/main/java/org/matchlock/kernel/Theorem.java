package org.matchlock.kernel;

import org.matchlock.kernel.proof.Derivation;
import org.matchlock.logic.Pattern;
import org.matchlock.logic.theory.Theory;

/** A pattern that is valid in a theory. Only the {@link Kernel} makes one. */
public final class Theorem {
    private final Theory theory;
    private final Derivation derivation;
    private final Basis basis;

    Theorem(Theory theory, Derivation derivation, Basis basis) {
        this.theory = theory;
        this.derivation = derivation;
        this.basis = basis;
    }

    public Theory theory() {
        return theory;
    }

    public Pattern pattern() {
        return derivation.conclusion();
    }

    public Derivation derivation() {
        return derivation;
    }

    public Basis basis() {
        return basis;
    }
}
