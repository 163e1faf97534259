/** Proves reachability claims by symbolic execution that is told where contracts, invariants and assertions apply. */
@Internal
@NullMarked
package org.matchlock.prover.guided;

import org.jspecify.annotations.NullMarked;
import org.matchlock.logic.Internal;
