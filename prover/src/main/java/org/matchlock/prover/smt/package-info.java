/** The solver as an untrusted adviser to search, and the reading of its models. */
@NullMarked
package org.matchlock.prover.smt;

import org.jspecify.annotations.NullMarked;
