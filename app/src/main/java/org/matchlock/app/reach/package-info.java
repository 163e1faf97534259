/** The commands that prove K and Kore specifications, and that run a definition symbolically. */
@Internal
@NullMarked
package org.matchlock.app.reach;

import org.jspecify.annotations.NullMarked;
import org.matchlock.logic.Internal;
