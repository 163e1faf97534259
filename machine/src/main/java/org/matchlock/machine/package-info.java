/** Concrete execution of a theory's rewrite rules: evaluation, runs, search and matching, with patterns in and out. */
@Internal
@NullMarked
package org.matchlock.machine;

import org.jspecify.annotations.NullMarked;
import org.matchlock.logic.Internal;
