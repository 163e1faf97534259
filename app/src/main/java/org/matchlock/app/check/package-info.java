/** The {@code matchlock model-check} command. */
@Internal
@NullMarked
package org.matchlock.app.check;

import org.jspecify.annotations.NullMarked;
import org.matchlock.logic.Internal;
