package org.matchlock.languages.tptp;

import org.matchlock.logic.theory.Claim;
import org.matchlock.syntax.source.Source;

/**
 * A problem in {@code fof}, {@code cnf} or monomorphic {@code tff}. Its functions are function symbols, and its
 * predicates are two-valued symbols.
 *
 * @param claim that all the conjectures hold, or if there is none, {@code bottom}
 */
public record TptpProblem(Claim claim, boolean hasConjecture) {
    /** Reads a problem. An {@code include} is sought beside it, in {@code $TPTP}, then in the folders above it. */
    public static TptpProblem read(Source source) {
        return new ProblemReader(System.getenv("TPTP")).read(source);
    }

    /** The SZS status when the claim is proved. */
    public String provedStatus() {
        return hasConjecture ? "Theorem" : "Unsatisfiable";
    }

    /** The SZS status when the axioms alone are inconsistent. */
    public String vacuousStatus() {
        return hasConjecture ? "ContradictoryAxioms" : "Unsatisfiable";
    }

    /** The SZS status when the claim has a countermodel. */
    public String refutedStatus() {
        return hasConjecture ? "CounterSatisfiable" : "Satisfiable";
    }
}
