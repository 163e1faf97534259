/** The working reduction of patterns to SMT-LIB, and what the kernel asks of a solver. */
@NullMarked
package org.matchlock.kernel.smt;

import org.jspecify.annotations.NullMarked;
