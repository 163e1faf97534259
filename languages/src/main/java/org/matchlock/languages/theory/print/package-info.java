/** Patterns and finite models as text in the theory language. */
@NullMarked
package org.matchlock.languages.theory.print;

import org.jspecify.annotations.NullMarked;
