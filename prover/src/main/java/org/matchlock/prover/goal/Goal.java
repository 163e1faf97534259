package org.matchlock.prover.goal;

import java.util.ArrayList;
import java.util.List;
import org.matchlock.kernel.Kernel;
import org.matchlock.kernel.proof.Derivation;
import org.matchlock.kernel.rules.HilbertRule;
import org.matchlock.kernel.smt.Solver;
import org.matchlock.logic.Deadline;
import org.matchlock.logic.Pattern;
import org.matchlock.logic.theory.Axiom;
import org.matchlock.logic.theory.Theory;
import org.matchlock.prover.smt.Oracle;

/**
 * A pattern to be proved valid. The facts are the theory's axioms and then the lemmas proved so far, each as a derivation.
 * The kernel is that of the theory, for a search that wants to check as it goes.
 */
public record Goal(Pattern pattern, List<Derivation> facts, Kernel kernel, Solver solver, Deadline deadline) {
    /** A goal whose facts are the axioms alone. */
    public static Goal of(Theory theory, Pattern pattern, Solver solver, Deadline deadline) {
        List<Derivation> axioms = new ArrayList<>();
        for (Axiom axiom : theory.axioms()) {
            axioms.add(HilbertRule.AXIOM.derive(axiom.pattern()));
        }
        return new Goal(pattern, axioms, new Kernel(theory, solver), solver, deadline);
    }

    public Theory theory() {
        return kernel.theory();
    }

    public Oracle oracle() {
        return new Oracle(theory(), solver, deadline);
    }

    public Goal with(Pattern other) {
        return new Goal(other, facts, kernel, solver, deadline);
    }

    public Goal withFacts(List<Derivation> others) {
        return new Goal(pattern, others, kernel, solver, deadline);
    }

    /** The same goal with a solver that gives up quickly. */
    public Goal cursory() {
        return new Goal(pattern, facts, kernel, solver.cursory(), deadline);
    }

    public Goal until(Deadline other) {
        return new Goal(pattern, facts, kernel, solver, other);
    }
}
