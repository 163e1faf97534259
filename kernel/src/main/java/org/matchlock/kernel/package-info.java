/** The trusted checker: the only source of theorems. */
@Internal
@NullMarked
package org.matchlock.kernel;

import org.jspecify.annotations.NullMarked;
import org.matchlock.logic.Internal;
