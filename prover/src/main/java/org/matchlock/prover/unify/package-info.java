/** Unification and anti-unification as the conjunction and disjunction of patterns (Section 5.7). */
@Internal
@NullMarked
package org.matchlock.prover.unify;

import org.jspecify.annotations.NullMarked;
import org.matchlock.logic.Internal;
