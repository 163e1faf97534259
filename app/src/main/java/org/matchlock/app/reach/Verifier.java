package org.matchlock.app.reach;

import java.util.List;
import java.util.function.Consumer;
import org.matchlock.kernel.smt.Solver;
import org.matchlock.logic.theory.Claim;
import org.matchlock.logic.theory.Theory;
import org.matchlock.prover.reach.ReachProver;
import org.matchlock.prover.reach.Result;
import org.matchlock.prover.reach.Settings;

/** Decides a specification's claims and lemmas, with the machine at hand to confirm counterexamples. */
public record Verifier(Specification specification, Solver solver, Settings settings, Consumer<Result> listener) {
    /** A result for each claim that is not trusted. */
    public List<Result> prove(List<Claim> claims) {
        return prove(specification.theory(), claims);
    }

    /** A result for each {@code simplification} rule, from the definitions alone. */
    public List<Result> checkLemmas() {
        Theory bare = specification.withoutLemmas();
        return prove(bare, specification.lemmas(bare));
    }

    private List<Result> prove(Theory theory, List<Claim> claims) {
        try (MachineRunner runner = new MachineRunner(theory, specification.brief())) {
            return new ReachProver(theory, claims, solver, settings.withRunner(runner)).prove(listener);
        }
    }
}
