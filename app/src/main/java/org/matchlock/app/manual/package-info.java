/** Man pages and shell completions, made from the help that the commands print. */
@Internal
@NullMarked
package org.matchlock.app.manual;

import org.jspecify.annotations.NullMarked;
import org.matchlock.logic.Internal;
