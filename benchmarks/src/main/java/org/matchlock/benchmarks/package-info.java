/** JMH benchmarks of the machine's inner loops. */
@NullMarked
package org.matchlock.benchmarks;

import org.jspecify.annotations.NullMarked;
