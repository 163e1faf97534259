/** Axioms that only define their symbols, and so cannot make a theory inconsistent. */
@Internal
@NullMarked
package org.matchlock.prover.define;

import org.jspecify.annotations.NullMarked;
import org.matchlock.logic.Internal;
