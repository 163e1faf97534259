/** Proves and evaluates conditions on numbers, collections and data, by instances of definitions and lemmas. */
@Internal
@NullMarked
package org.matchlock.prover.pure;

import org.jspecify.annotations.NullMarked;
import org.matchlock.logic.Internal;
