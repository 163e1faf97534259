/** The tokens of C and of its annotations. */
@Internal
@NullMarked
package org.matchlock.languages.c.token;

import org.jspecify.annotations.NullMarked;
import org.matchlock.logic.Internal;
