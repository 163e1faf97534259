/** Rewrite rules and subsorts: the part of a theory that is an operational semantics. */
@Internal
@NullMarked
package org.matchlock.logic.rewriting;

import org.jspecify.annotations.NullMarked;
import org.matchlock.logic.Internal;
