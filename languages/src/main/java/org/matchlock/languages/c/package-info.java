/** Annotated C: a file as a program of the bundled semantics, with its contracts, invariants and assertions as patterns. */
@Internal
@NullMarked
package org.matchlock.languages.c;

import org.jspecify.annotations.NullMarked;
import org.matchlock.logic.Internal;
