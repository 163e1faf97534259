/** Linear temporal logic over a finite graph of numbered states: formulas, their automata, and the search for a violation. */
@Internal
@NullMarked
package org.matchlock.machine.ltl;

import org.jspecify.annotations.NullMarked;
import org.matchlock.logic.Internal;
