/** What every method of search shares: a goal, the facts at hand, and what an attempt can find. */
@NullMarked
package org.matchlock.prover.goal;

import org.jspecify.annotations.NullMarked;
