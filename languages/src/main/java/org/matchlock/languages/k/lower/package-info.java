/** The translation between K terms and patterns of matching logic. */
@Internal
@NullMarked
package org.matchlock.languages.k.lower;

import org.jspecify.annotations.NullMarked;
import org.matchlock.logic.Internal;
