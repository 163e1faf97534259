/** Annotated C: a file as a program of the bundled semantics, with its contracts, invariants and assertions as patterns. */
@NullMarked
package org.matchlock.languages.c;

import org.jspecify.annotations.NullMarked;
