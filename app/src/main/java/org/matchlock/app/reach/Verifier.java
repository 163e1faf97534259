package org.matchlock.app.reach;

import java.util.List;
import java.util.function.Consumer;
import org.matchlock.kernel.smt.Solver;
import org.matchlock.logic.theory.Claim;
import org.matchlock.logic.theory.Theory;
import org.matchlock.prover.Prover;
import org.matchlock.prover.reach.ReachProver;
import org.matchlock.prover.reach.Result;
import org.matchlock.prover.reach.Settings;

/** Decides a specification's claims and lemmas, with the machine at hand to confirm counterexamples. */
public record Verifier(Specification specification, Solver solver, Settings settings, Consumer<Result> listener) {
    /** A result for each claim that is not trusted. The claims of required theories serve as lemmas once they are proved. */
    public List<Result> prove(List<Claim> claims) {
        return prove(specification.theory(), claims);
    }

    /** A result for each {@code simplification} rule, from the definitions alone. */
    public List<Result> checkLemmas() {
        Theory bare = specification.withoutLemmas();
        return prove(bare, specification.lemmas(bare));
    }

    private List<Result> prove(Theory theory, List<Claim> claims) {
        List<Claim> required = claims.stream()
                .flatMap(claim -> claim.lemmas().stream())
                .distinct()
                .toList();
        Settings informed = required.isEmpty()
                ? settings
                : settings.withLemmas(new Prover(solver, settings.stop()).lemmas(required, settings.timeout()));
        try (MachineRunner runner = new MachineRunner(theory, specification.brief())) {
            return new ReachProver(theory, claims, solver, informed.withRunner(runner)).prove(listener);
        }
    }
}
