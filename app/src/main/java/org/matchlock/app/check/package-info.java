/** The {@code matchlock model-check} command. */
@NullMarked
package org.matchlock.app.check;

import org.jspecify.annotations.NullMarked;
