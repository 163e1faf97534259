package org.matchlock.app.report;

import java.util.List;
import java.util.function.Supplier;
import org.matchlock.app.trace.Presentation;
import org.matchlock.prover.Outcome;
import org.matchlock.prover.reach.Result;

/** What the prover found for a claim, for reports that draw it. */
public sealed interface Evidence {
    /** A derivation or a counterexample. */
    record Logical(Outcome outcome, Presentation presentation) implements Evidence {}

    /** A symbolic execution, rule by rule. */
    record Executed(Result result, Presentation presentation) implements Evidence {}

    /** Executions in the terms of a program's own source, which are worked out only if they are drawn. */
    record Narrated(Supplier<List<Course>> courses) implements Evidence {}
}
