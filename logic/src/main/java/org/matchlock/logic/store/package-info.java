/** The text format in which certificates and caches hold sorts, symbols, patterns and theories. */
@Internal
@NullMarked
package org.matchlock.logic.store;

import org.jspecify.annotations.NullMarked;
import org.matchlock.logic.Internal;
