/** Rewrite rules and subsorts: the part of a theory that is an operational semantics. */
@NullMarked
package org.matchlock.logic.rewriting;

import org.jspecify.annotations.NullMarked;
