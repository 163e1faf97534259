/** The rules for finite maps and heaps. */
@Internal
@NullMarked
package org.matchlock.kernel.heap;

import org.jspecify.annotations.NullMarked;
import org.matchlock.logic.Internal;
