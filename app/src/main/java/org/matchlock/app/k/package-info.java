/** K's commands: kompile, krun and kast, and matchlock run. */
@NullMarked
package org.matchlock.app.k;

import org.jspecify.annotations.NullMarked;
