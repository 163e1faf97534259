/** The machine's own layout of ground terms, and its translation back to patterns. */
@Internal
@NullMarked
package org.matchlock.machine.term;

import org.jspecify.annotations.NullMarked;
import org.matchlock.logic.Internal;
