/** K's commands: kompile, krun and kast, and matchlock run. */
@Internal
@NullMarked
package org.matchlock.app.k;

import org.jspecify.annotations.NullMarked;
import org.matchlock.logic.Internal;
