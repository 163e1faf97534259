package org.matchlock.prover.guided;

import java.time.Duration;

/**
 * How hard a search tries.
 *
 * @param patience the time for one question to the solver
 * @param splits how many abstractions it unfolds in the hope of proving one condition
 * @param searches whether the solver may look for instances of quantifiers beyond those that terms suggest
 */
public record Effort(Duration patience, int splits, boolean searches) {}
