/** Certificates: derivations in a versioned, self-contained file. */
@NullMarked
package org.matchlock.app.certificate;

import org.jspecify.annotations.NullMarked;
