/** Proves and evaluates conditions on numbers, collections and data, by instances of definitions and lemmas. */
@NullMarked
package org.matchlock.prover.pure;

import org.jspecify.annotations.NullMarked;
