/** The rules for reachability. */
@NullMarked
package org.matchlock.kernel.reach;

import org.jspecify.annotations.NullMarked;
