/** Search for proofs and counterexamples about finite maps and heaps. */
@NullMarked
package org.matchlock.prover.heap;

import org.jspecify.annotations.NullMarked;
