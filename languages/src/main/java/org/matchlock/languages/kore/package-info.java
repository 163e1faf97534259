/** Reads and writes Kore, the notation for matching logic that K's tools exchange. */
@NullMarked
package org.matchlock.languages.kore;

import org.jspecify.annotations.NullMarked;
