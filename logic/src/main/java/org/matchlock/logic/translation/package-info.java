/** The translations between matching logic and predicate logic with equality (Sections 10 and 11). */
@Internal
@NullMarked
package org.matchlock.logic.translation;

import org.jspecify.annotations.NullMarked;
import org.matchlock.logic.Internal;
