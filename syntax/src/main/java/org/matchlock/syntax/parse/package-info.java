/** The general parser: from text and any grammar to a shared forest of all its readings. */
@Internal
@NullMarked
package org.matchlock.syntax.parse;

import org.jspecify.annotations.NullMarked;
import org.matchlock.logic.Internal;
