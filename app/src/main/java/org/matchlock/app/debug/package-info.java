/** The interactive debugger, which steps through concrete and symbolic runs in both directions. */
@NullMarked
package org.matchlock.app.debug;

import org.jspecify.annotations.NullMarked;
