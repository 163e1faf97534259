package org.matchlock.kernel.smt;

import org.jspecify.annotations.Nullable;
import org.matchlock.logic.Deadline;

/** Decides SMT-LIB scripts of declarations and assertions. The kernel trusts its "unsatisfiable", and nothing else. */
public interface Solver {
    /** What the solver says of a script. Errors and time-outs are {@link #UNKNOWN}. */
    enum Answer {
        SATISFIABLE,
        UNSATISFIABLE,
        UNKNOWN
    }

    /** An answer and, if the solver has one, a model as {@code get-model} prints it. It may be only a guess. */
    record Witnessed(Answer answer, @Nullable String model) {}

    Answer solve(String script, Deadline deadline);

    Witnessed solveWithModel(String script, Deadline deadline);

    /** This solver, giving up as soon as its cheapest method does: for searches that ask many questions that fail. */
    default Solver cursory() {
        return this;
    }

    /** This solver with its cheapest method alone, for as long as that takes: for queries that bring their own instances. */
    default Solver byMatching() {
        return this;
    }
}
