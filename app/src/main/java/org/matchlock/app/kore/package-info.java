/** Runs definitions that K has already compiled to Kore. */
@Internal
@NullMarked
package org.matchlock.app.kore;

import org.jspecify.annotations.NullMarked;
import org.matchlock.logic.Internal;
