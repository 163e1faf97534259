/** Derivations as plain data, and what a rule of inference looks like. */
@Internal
@NullMarked
package org.matchlock.kernel.proof;

import org.jspecify.annotations.NullMarked;
import org.matchlock.logic.Internal;
