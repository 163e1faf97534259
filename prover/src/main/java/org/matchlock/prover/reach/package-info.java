/** Symbolic execution: the search for proofs of reachability claims, for their counterexamples, and for the reasons of a failure. */
@Internal
@NullMarked
package org.matchlock.prover.reach;

import org.jspecify.annotations.NullMarked;
import org.matchlock.logic.Internal;
