/** Configurations: their declarations, and how the cells that a rule mentions fill a whole one. */
@Internal
@NullMarked
package org.matchlock.languages.k.cell;

import org.jspecify.annotations.NullMarked;
import org.matchlock.logic.Internal;
