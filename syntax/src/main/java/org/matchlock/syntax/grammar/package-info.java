/** User-defined grammars: productions, priorities, token expressions and the scanner. */
@NullMarked
package org.matchlock.syntax.grammar;

import org.jspecify.annotations.NullMarked;
