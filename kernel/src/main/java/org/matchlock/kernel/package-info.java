/** The trusted checker: the only source of theorems. */
@NullMarked
package org.matchlock.kernel;

import org.jspecify.annotations.NullMarked;
