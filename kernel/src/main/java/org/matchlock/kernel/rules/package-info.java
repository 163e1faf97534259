/** The rules of Figure 5, of fixpoints, and the coarse rules that keep derivations short. */
@NullMarked
package org.matchlock.kernel.rules;

import org.jspecify.annotations.NullMarked;
