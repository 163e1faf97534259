/** Files and modules, and the sorts, productions and priorities that each module sees. */
@Internal
@NullMarked
package org.matchlock.languages.k.module;

import org.jspecify.annotations.NullMarked;
import org.matchlock.logic.Internal;
