/** Files and modules, and the sorts, productions and priorities that each module sees. */
@NullMarked
package org.matchlock.languages.k.module;

import org.jspecify.annotations.NullMarked;
