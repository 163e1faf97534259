/** The solver as an untrusted adviser to search, and the reading of its models. */
@Internal
@NullMarked
package org.matchlock.prover.smt;

import org.jspecify.annotations.NullMarked;
import org.matchlock.logic.Internal;
