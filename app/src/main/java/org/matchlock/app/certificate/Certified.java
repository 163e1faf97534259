package org.matchlock.app.certificate;

import static org.matchlock.logic.Patterns.BOTTOM;
import static org.matchlock.logic.Patterns.not;

import java.util.List;
import java.util.Optional;
import org.matchlock.kernel.Kernel;
import org.matchlock.kernel.Theorem;
import org.matchlock.kernel.proof.Derivation;
import org.matchlock.kernel.proof.Rejection;
import org.matchlock.kernel.smt.Solver;
import org.matchlock.logic.Attributes;
import org.matchlock.logic.Deadline;
import org.matchlock.logic.Implies;
import org.matchlock.logic.Pattern;
import org.matchlock.logic.theory.Claim;
import org.matchlock.prover.Outcome;
import org.matchlock.prover.Verdict;

/**
 * A claim with the derivation that a certificate offers for it. Nothing here is known to be true until it is checked.
 *
 * @param vacuous whether the derivation shows the claim to hold for want of a model or an instance
 */
public record Certified(Claim claim, boolean vacuous, Derivation derivation) {
    /** The entry for an outcome that has a theorem. */
    public static Optional<Certified> of(Outcome outcome) {
        return Optional.ofNullable(outcome.theorem()).map(theorem -> {
            Claim claim = outcome.claim();
            Claim stated = new Claim(
                    claim.name(),
                    theorem.theory(),
                    claim.pattern(),
                    claim.location(),
                    Attributes.NONE,
                    List.of(),
                    List.of());
            return new Certified(stated, outcome.verdict() == Verdict.VACUOUS, theorem.derivation());
        });
    }

    /** Replays the derivation with no search. Throws a {@link Rejection} unless it proves the claim. */
    public Theorem check(Solver solver, Deadline deadline) {
        return checkAgainst(claim, solver, deadline);
    }

    /** Replays it in the theory of a claim read from a source file, which confirms that it proves what that file says. */
    public Theorem checkAgainst(Claim source, Solver solver, Deadline deadline) {
        Pattern conclusion = derivation.conclusion();
        Pattern stated = source.pattern();
        boolean empty = conclusion.equals(BOTTOM)
                || (stated instanceof Implies(Pattern premise, Pattern _) && conclusion.equals(not(premise)));
        Rejection.unless(
                conclusion.equals(stated) || (vacuous && empty),
                "the derivation ends in another pattern than the claim",
                conclusion,
                stated);
        return new Kernel(source.theory(), solver).check(derivation, deadline);
    }
}
