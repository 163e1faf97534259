/** Theories as problems for first-order provers, by the reduction of Section 10. */
@Internal
@NullMarked
package org.matchlock.app.translate;

import org.jspecify.annotations.NullMarked;
import org.matchlock.logic.Internal;
