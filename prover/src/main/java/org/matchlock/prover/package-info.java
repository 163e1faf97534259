/** Decides claims: the order of work, the choice of methods, and the verdicts. */
@Internal
@NullMarked
package org.matchlock.prover;

import org.jspecify.annotations.NullMarked;
import org.matchlock.logic.Internal;
