/** Reads and writes Kore, the notation for matching logic that K's tools exchange. */
@Internal
@NullMarked
package org.matchlock.languages.kore;

import org.jspecify.annotations.NullMarked;
import org.matchlock.logic.Internal;
