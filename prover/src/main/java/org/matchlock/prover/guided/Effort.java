package org.matchlock.prover.guided;

import java.time.Duration;

/**
 * How hard a search tries.
 *
 * @param patience the time for one question to the solver
 * @param splits how many abstractions it unfolds in the hope of proving one condition
 */
public record Effort(Duration patience, int splits) {}
