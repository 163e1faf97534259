/** The text format in which certificates and caches hold sorts, symbols, patterns and theories. */
@NullMarked
package org.matchlock.logic.store;

import org.jspecify.annotations.NullMarked;
