/** The {@code matchlock} command and its subcommands. */
@Internal
@NullMarked
package org.matchlock.app.cli;

import org.jspecify.annotations.NullMarked;
import org.matchlock.logic.Internal;
