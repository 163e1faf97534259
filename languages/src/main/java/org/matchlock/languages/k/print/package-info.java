/** Terms as text: in the user's syntax, and in K's KAST and JSON formats. */
@Internal
@NullMarked
package org.matchlock.languages.k.print;

import org.jspecify.annotations.NullMarked;
import org.matchlock.logic.Internal;
