/** The search for counterexamples. Whatever proposes one, evaluation confirms it. */
@NullMarked
package org.matchlock.prover.refute;

import org.jspecify.annotations.NullMarked;
