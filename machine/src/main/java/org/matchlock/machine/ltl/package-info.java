/** Linear temporal logic over a finite graph of numbered states: formulas, their automata, and the search for a violation. */
@NullMarked
package org.matchlock.machine.ltl;

import org.jspecify.annotations.NullMarked;
