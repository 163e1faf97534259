/** The working reduction of patterns to SMT-LIB, and what the kernel asks of a solver. */
@Internal
@NullMarked
package org.matchlock.kernel.smt;

import org.jspecify.annotations.NullMarked;
import org.matchlock.logic.Internal;
