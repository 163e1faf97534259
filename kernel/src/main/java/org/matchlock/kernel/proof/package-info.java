/** Derivations as plain data, and what a rule of inference looks like. */
@NullMarked
package org.matchlock.kernel.proof;

import org.jspecify.annotations.NullMarked;
