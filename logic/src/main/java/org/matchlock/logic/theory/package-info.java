/** Theories and their claims: what every input notation becomes. */
@NullMarked
package org.matchlock.logic.theory;

import org.jspecify.annotations.NullMarked;
