/** The rules of Figure 5, of fixpoints, and the coarse rules that keep derivations short. */
@Internal
@NullMarked
package org.matchlock.kernel.rules;

import org.jspecify.annotations.NullMarked;
import org.matchlock.logic.Internal;
