/** The second tier: decision trees compiled to JVM classes, each generated when it is first called. */
@NullMarked
package org.matchlock.machine.compile;

import org.jspecify.annotations.NullMarked;
