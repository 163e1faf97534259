/** The pure operations on scalar values, by K's hook names, which the machine and the kernel share. */
@Internal
@NullMarked
package org.matchlock.logic.hook;

import org.jspecify.annotations.NullMarked;
import org.matchlock.logic.Internal;
