/** The state space of a theory: successors, a table of visited states, and a parallel search with a fixed order. */
@Internal
@NullMarked
package org.matchlock.machine.explore;

import org.jspecify.annotations.NullMarked;
import org.matchlock.logic.Internal;
