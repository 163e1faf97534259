/** Reads annotations, and elaborates them into patterns. */
@NullMarked
package org.matchlock.languages.c.annotation;

import org.jspecify.annotations.NullMarked;
