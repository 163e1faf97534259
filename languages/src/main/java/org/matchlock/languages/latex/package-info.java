/** Theories as LaTeX, in the paper's notation. */
@Internal
@NullMarked
package org.matchlock.languages.latex;

import org.jspecify.annotations.NullMarked;
import org.matchlock.logic.Internal;
