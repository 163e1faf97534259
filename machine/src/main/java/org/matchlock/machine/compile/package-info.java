/** The second tier: decision trees compiled to JVM classes, each generated when it is first called. */
@Internal
@NullMarked
package org.matchlock.machine.compile;

import org.jspecify.annotations.NullMarked;
import org.matchlock.logic.Internal;
