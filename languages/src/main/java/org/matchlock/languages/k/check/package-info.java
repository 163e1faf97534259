/** Finds what makes a K definition ill formed, and what deserves a warning, once it has been parsed. */
@Internal
@NullMarked
package org.matchlock.languages.k.check;

import org.jspecify.annotations.NullMarked;
import org.matchlock.logic.Internal;
