/** Solvers behind the kernel's interface: Z3 in this process, and any SMT-LIB solver as a subprocess. */
@Internal
@NullMarked
package org.matchlock.solver;

import org.jspecify.annotations.NullMarked;
import org.matchlock.logic.Internal;
