/** The translation between K terms and patterns of matching logic. */
@NullMarked
package org.matchlock.languages.k.lower;

import org.jspecify.annotations.NullMarked;
