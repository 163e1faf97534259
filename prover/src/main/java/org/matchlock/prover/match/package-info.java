/** Matching and unification modulo associativity, commutativity and unit. */
@NullMarked
package org.matchlock.prover.match;

import org.jspecify.annotations.NullMarked;
