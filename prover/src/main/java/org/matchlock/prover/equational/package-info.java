/** Ordered completion, for equations that need terms which a solver would not think of. */
@Internal
@NullMarked
package org.matchlock.prover.equational;

import org.jspecify.annotations.NullMarked;
import org.matchlock.logic.Internal;
