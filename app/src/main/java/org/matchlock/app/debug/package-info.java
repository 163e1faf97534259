/** The interactive debugger, which steps through concrete and symbolic runs in both directions. */
@Internal
@NullMarked
package org.matchlock.app.debug;

import org.jspecify.annotations.NullMarked;
import org.matchlock.logic.Internal;
