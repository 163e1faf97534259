/** Finds models that take millions of unfoldings, by running definitions over whole numbers as logic programs. */
@Internal
@NullMarked
package org.matchlock.prover.heap.deep;

import org.jspecify.annotations.NullMarked;
import org.matchlock.logic.Internal;
