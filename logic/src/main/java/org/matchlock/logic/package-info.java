/** Sorts, symbols and patterns: the syntax of many-sorted matching logic with fixpoints. */
@Internal
@NullMarked
package org.matchlock.logic;

import org.jspecify.annotations.NullMarked;
