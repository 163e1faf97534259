/** Theories as LaTeX, in the paper's notation. */
@NullMarked
package org.matchlock.languages.latex;

import org.jspecify.annotations.NullMarked;
