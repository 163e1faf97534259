/** Stored forms of a definition: its sources, and the results of parsing its sentences. */
@Internal
@NullMarked
package org.matchlock.languages.k.cache;

import org.jspecify.annotations.NullMarked;
import org.matchlock.logic.Internal;
