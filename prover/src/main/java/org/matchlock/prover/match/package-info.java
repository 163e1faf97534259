/** Matching and unification modulo associativity, commutativity and unit. */
@Internal
@NullMarked
package org.matchlock.prover.match;

import org.jspecify.annotations.NullMarked;
import org.matchlock.logic.Internal;
