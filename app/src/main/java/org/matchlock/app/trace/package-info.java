/** Runs of a K definition as text: the rule of each step, and the cells that it changed. */
@NullMarked
package org.matchlock.app.trace;

import org.jspecify.annotations.NullMarked;
