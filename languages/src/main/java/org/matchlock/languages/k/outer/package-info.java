/** The outer syntax of K files: modules, syntax declarations, and rules as unparsed text. */
@Internal
@NullMarked
package org.matchlock.languages.k.outer;

import org.jspecify.annotations.NullMarked;
import org.matchlock.logic.Internal;
