/** Certificates: derivations in a versioned, self-contained file. */
@Internal
@NullMarked
package org.matchlock.app.certificate;

import org.jspecify.annotations.NullMarked;
import org.matchlock.logic.Internal;
