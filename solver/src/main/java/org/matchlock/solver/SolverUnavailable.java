package org.matchlock.solver;

/** The solver cannot be started on this machine. The message is for the user. */
public final class SolverUnavailable extends RuntimeException {
    private static final long serialVersionUID = 1;

    SolverUnavailable(String message) {
        super(message);
    }
}
