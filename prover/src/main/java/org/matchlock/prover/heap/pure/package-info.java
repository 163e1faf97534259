/** Quick, incomplete reasoning about the pure part of a heap, which spares the solver most questions. */
@Internal
@NullMarked
package org.matchlock.prover.heap.pure;

import org.jspecify.annotations.NullMarked;
import org.matchlock.logic.Internal;
