/** The general parser: from text and any grammar to a shared forest of all its readings. */
@NullMarked
package org.matchlock.syntax.parse;

import org.jspecify.annotations.NullMarked;
