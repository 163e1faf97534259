/** Constrained terms over a rewrite system: exact evaluation and unification, with no solver and no search. */
@Internal
@NullMarked
package org.matchlock.kernel.reach.symbolic;

import org.jspecify.annotations.NullMarked;
import org.matchlock.logic.Internal;
