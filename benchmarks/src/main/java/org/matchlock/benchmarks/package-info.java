/** JMH benchmarks of the machine's inner loops. */
@Internal
@NullMarked
package org.matchlock.benchmarks;

import org.jspecify.annotations.NullMarked;
import org.matchlock.logic.Internal;
