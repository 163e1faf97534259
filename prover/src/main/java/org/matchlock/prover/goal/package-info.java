/** What every method of search shares: a goal, the facts at hand, and what an attempt can find. */
@Internal
@NullMarked
package org.matchlock.prover.goal;

import org.jspecify.annotations.NullMarked;
import org.matchlock.logic.Internal;
