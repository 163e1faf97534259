/** Symbolic execution: the search for proofs of reachability claims, for their counterexamples, and for the reasons of a failure. */
@NullMarked
package org.matchlock.prover.reach;

import org.jspecify.annotations.NullMarked;
