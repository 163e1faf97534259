/** Sorts, symbols and patterns: the syntax of many-sorted matching logic with fixpoints. */
@NullMarked
package org.matchlock.logic;

import org.jspecify.annotations.NullMarked;
