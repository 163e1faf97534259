/** What the launchers call: the entry point, and the run that fills the start-up cache. */
@Internal
@NullMarked
package org.matchlock.app.start;

import org.jspecify.annotations.NullMarked;
import org.matchlock.logic.Internal;
