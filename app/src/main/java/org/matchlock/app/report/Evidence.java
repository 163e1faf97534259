package org.matchlock.app.report;

import org.jspecify.annotations.Nullable;
import org.matchlock.app.trace.Presentation;
import org.matchlock.prover.Outcome;
import org.matchlock.prover.reach.Result;

/**
 * What the prover found for a claim, for reports that draw it.
 *
 * @param execution the symbolic execution, if the claim is about a program
 */
public record Evidence(Outcome outcome, @Nullable Result execution, Presentation presentation) {}
