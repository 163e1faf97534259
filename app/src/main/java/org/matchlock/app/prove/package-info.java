/** Runs the prover on the claims of an input, and puts its outcomes in that input's notation. */
@Internal
@NullMarked
package org.matchlock.app.prove;

import org.jspecify.annotations.NullMarked;
import org.matchlock.logic.Internal;
