/** Parses rules and programs in the user's syntax: grammars, sort inference, disambiguation. */
@Internal
@NullMarked
package org.matchlock.languages.k.inner;

import org.jspecify.annotations.NullMarked;
import org.matchlock.logic.Internal;
