/** Built-in operations on the machine's terms: collections, input and output, reflection, JSON and substitution. */
@Internal
@NullMarked
package org.matchlock.machine.hook;

import org.jspecify.annotations.NullMarked;
import org.matchlock.logic.Internal;
