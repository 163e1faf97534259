/** Generates tests: an input for each feasible path, with the result that the machine gives for it. */
@Internal
@NullMarked
package org.matchlock.app.tests;

import org.jspecify.annotations.NullMarked;
import org.matchlock.logic.Internal;
