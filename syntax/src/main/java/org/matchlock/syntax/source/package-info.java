/** Source files, the located messages about them, and safe file output. */
@NullMarked
package org.matchlock.syntax.source;

import org.jspecify.annotations.NullMarked;
