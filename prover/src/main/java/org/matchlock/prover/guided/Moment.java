package org.matchlock.prover.guided;

import org.matchlock.kernel.reach.Branch;

/**
 * A state that a search came to, for reports.
 *
 * @param before the position of the moment that led to it, or -1
 */
public record Moment(int before, Branch branch, Guide.Advice advice) {}
