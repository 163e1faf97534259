/** Proof search that knows no particular theory: simplification, framing, first-order leaves and induction. */
@Internal
@NullMarked
package org.matchlock.prover.logic;

import org.jspecify.annotations.NullMarked;
import org.matchlock.logic.Internal;
