/** Source files, the located messages about them, and safe file output. */
@Internal
@NullMarked
package org.matchlock.syntax.source;

import org.jspecify.annotations.NullMarked;
import org.matchlock.logic.Internal;
