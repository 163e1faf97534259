/** The {@code matchlock} command and its subcommands. */
@NullMarked
package org.matchlock.app.cli;

import org.jspecify.annotations.NullMarked;
