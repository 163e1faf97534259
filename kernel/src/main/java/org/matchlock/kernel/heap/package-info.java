/** The rules for finite maps and heaps. */
@NullMarked
package org.matchlock.kernel.heap;

import org.jspecify.annotations.NullMarked;
