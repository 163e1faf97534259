/** K definitions as theories: reading, compiling and storing them, and parsing and printing in their syntax. */
@Internal
@NullMarked
package org.matchlock.languages.k;

import org.jspecify.annotations.NullMarked;
import org.matchlock.logic.Internal;
