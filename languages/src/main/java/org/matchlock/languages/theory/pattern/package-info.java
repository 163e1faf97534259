/** From the text of a pattern to the pattern: parsing by the scope's grammar, then choosing sorts and coercions. */
@Internal
@NullMarked
package org.matchlock.languages.theory.pattern;

import org.jspecify.annotations.NullMarked;
import org.matchlock.logic.Internal;
