/** Runs of a K definition as text: the rule of each step, and the cells that it changed. */
@Internal
@NullMarked
package org.matchlock.app.trace;

import org.jspecify.annotations.NullMarked;
import org.matchlock.logic.Internal;
