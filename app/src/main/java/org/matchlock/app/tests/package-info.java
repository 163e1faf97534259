/** Generates tests: an input for each feasible path, with the result that the machine gives for it. */
@NullMarked
package org.matchlock.app.tests;

import org.jspecify.annotations.NullMarked;
