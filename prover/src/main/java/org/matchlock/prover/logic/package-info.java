/** Proof search that knows no particular theory: simplification, framing, first-order leaves and induction. */
@NullMarked
package org.matchlock.prover.logic;

import org.jspecify.annotations.NullMarked;
