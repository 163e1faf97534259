/** The bundled K semantics of C together with the theory of linked structures, and the terms that they share. */
@NullMarked
package org.matchlock.languages.c.semantics;

import org.jspecify.annotations.NullMarked;
