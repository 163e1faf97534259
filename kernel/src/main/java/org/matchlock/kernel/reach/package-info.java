/** The rules for reachability. */
@Internal
@NullMarked
package org.matchlock.kernel.reach;

import org.jspecify.annotations.NullMarked;
import org.matchlock.logic.Internal;
