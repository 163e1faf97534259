/** TPTP: first-order problems read as theories (Section 7), and first-order theories written as problems. */
@Internal
@NullMarked
package org.matchlock.languages.tptp;

import org.jspecify.annotations.NullMarked;
import org.matchlock.logic.Internal;
