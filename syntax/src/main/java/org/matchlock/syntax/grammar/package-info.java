/** User-defined grammars: productions, priorities, token expressions and the scanner. */
@Internal
@NullMarked
package org.matchlock.syntax.grammar;

import org.jspecify.annotations.NullMarked;
import org.matchlock.logic.Internal;
