/** The tokens of C and of its annotations. */
@NullMarked
package org.matchlock.languages.c.token;

import org.jspecify.annotations.NullMarked;
