package org.matchlock.app.prove;

import java.time.Duration;
import org.matchlock.kernel.smt.Solver;
import org.matchlock.logic.Deadline;
import org.matchlock.prover.Prover;
import org.matchlock.solver.Z3Solver;

/** One run of the prover: its solver, its limit for each claim, and the way to stop it. */
public final class Proving {
    public static final Duration DEFAULT_TIMEOUT = Duration.ofSeconds(30);

    private final Solver solver = new Z3Solver();
    private final Deadline stop;
    private final Prover prover;
    private final Duration timeout;

    /** Once the deadline passes or is cancelled, every claim that is not yet decided is {@code unknown}. */
    public Proving(Duration timeout, Deadline stop) {
        this.stop = stop;
        this.prover = new Prover(solver, stop);
        this.timeout = timeout;
    }

    public Solver solver() {
        return solver;
    }

    public Prover prover() {
        return prover;
    }

    public Duration timeout() {
        return timeout;
    }

    public Deadline stop() {
        return stop;
    }
}
