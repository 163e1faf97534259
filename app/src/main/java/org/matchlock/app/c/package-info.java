/** Proves and runs annotated C, and explains the outcome in C's terms. */
@Internal
@NullMarked
package org.matchlock.app.c;

import org.jspecify.annotations.NullMarked;
import org.matchlock.logic.Internal;
