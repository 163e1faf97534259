/** Theories and their claims: what every input notation becomes. */
@Internal
@NullMarked
package org.matchlock.logic.theory;

import org.jspecify.annotations.NullMarked;
import org.matchlock.logic.Internal;
