/** Patterns and finite models as text in the theory language. */
@Internal
@NullMarked
package org.matchlock.languages.theory.print;

import org.jspecify.annotations.NullMarked;
import org.matchlock.logic.Internal;
