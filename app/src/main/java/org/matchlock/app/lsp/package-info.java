/** The language server: errors while typing, sorts, definitions, outlines, and verdicts on save. */
@Internal
@NullMarked
package org.matchlock.app.lsp;

import org.jspecify.annotations.NullMarked;
import org.matchlock.logic.Internal;
