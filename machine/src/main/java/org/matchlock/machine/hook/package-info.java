/** Built-in operations on the machine's terms: collections, input and output, reflection, JSON and substitution. */
@NullMarked
package org.matchlock.machine.hook;

import org.jspecify.annotations.NullMarked;
