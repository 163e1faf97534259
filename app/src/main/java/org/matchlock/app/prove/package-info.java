/** Runs the prover on the claims of an input, and puts its outcomes in that input's notation. */
@NullMarked
package org.matchlock.app.prove;

import org.jspecify.annotations.NullMarked;
