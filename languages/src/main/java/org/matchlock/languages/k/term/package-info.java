/** Terms and rules in the user's syntax, between parsing and the translation to patterns. */
@Internal
@NullMarked
package org.matchlock.languages.k.term;

import org.jspecify.annotations.NullMarked;
import org.matchlock.logic.Internal;
