/** Search for proofs and counterexamples about finite maps and heaps. */
@Internal
@NullMarked
package org.matchlock.prover.heap;

import org.jspecify.annotations.NullMarked;
import org.matchlock.logic.Internal;
