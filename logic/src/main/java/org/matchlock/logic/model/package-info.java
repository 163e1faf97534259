/** Models, and the evaluation of patterns in them (Definition 2.3). */
@Internal
@NullMarked
package org.matchlock.logic.model;

import org.jspecify.annotations.NullMarked;
import org.matchlock.logic.Internal;
