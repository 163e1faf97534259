/** The theory language: {@code .mlt} files as theories, claims and models, and patterns as text again. */
@Internal
@NullMarked
package org.matchlock.languages.theory;

import org.jspecify.annotations.NullMarked;
import org.matchlock.logic.Internal;
