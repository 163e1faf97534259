/** Typed C as trees of the semantics' constructs, and the choice among orders of evaluation. */
@Internal
@NullMarked
package org.matchlock.languages.c.code;

import org.jspecify.annotations.NullMarked;
import org.matchlock.logic.Internal;
