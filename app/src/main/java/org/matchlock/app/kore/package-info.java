/** Runs definitions that K has already compiled to Kore. */
@NullMarked
package org.matchlock.app.kore;

import org.jspecify.annotations.NullMarked;
