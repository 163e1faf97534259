/** Proves reachability claims by symbolic execution that is told where contracts, invariants and assertions apply. */
@NullMarked
package org.matchlock.prover.guided;

import org.jspecify.annotations.NullMarked;
