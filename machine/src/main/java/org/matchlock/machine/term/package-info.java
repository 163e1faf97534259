/** The machine's own layout of ground terms, and its translation back to patterns. */
@NullMarked
package org.matchlock.machine.term;

import org.jspecify.annotations.NullMarked;
