/** Reads and types the C of a file in one pass, and sets its annotations aside. */
@Internal
@NullMarked
package org.matchlock.languages.c.parse;

import org.jspecify.annotations.NullMarked;
import org.matchlock.logic.Internal;
