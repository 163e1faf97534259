/** Reads annotations, and elaborates them into patterns. */
@Internal
@NullMarked
package org.matchlock.languages.c.annotation;

import org.jspecify.annotations.NullMarked;
import org.matchlock.logic.Internal;
