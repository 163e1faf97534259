/** The bundled K semantics of C together with the theory of linked structures, and the terms that they share. */
@Internal
@NullMarked
package org.matchlock.languages.c.semantics;

import org.jspecify.annotations.NullMarked;
import org.matchlock.logic.Internal;
