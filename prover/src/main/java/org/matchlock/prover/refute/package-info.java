/** The search for counterexamples. Whatever proposes one, evaluation confirms it. */
@Internal
@NullMarked
package org.matchlock.prover.refute;

import org.jspecify.annotations.NullMarked;
import org.matchlock.logic.Internal;
