/** Quick, incomplete reasoning about the pure part of a heap, which spares the solver most questions. */
@NullMarked
package org.matchlock.prover.heap.pure;

import org.jspecify.annotations.NullMarked;
