/** The outer syntax of K files: modules, syntax declarations, and rules as unparsed text. */
@NullMarked
package org.matchlock.languages.k.outer;

import org.jspecify.annotations.NullMarked;
