/** The outline of a theory file: its sentences, with their patterns still unparsed. */
@Internal
@NullMarked
package org.matchlock.languages.theory.outline;

import org.jspecify.annotations.NullMarked;
import org.matchlock.logic.Internal;
