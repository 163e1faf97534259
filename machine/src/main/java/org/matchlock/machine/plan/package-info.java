/** Rules lowered to expressions, matching instructions and lazily grown decision trees, which can also interpret themselves. */
@Internal
@NullMarked
package org.matchlock.machine.plan;

import org.jspecify.annotations.NullMarked;
import org.matchlock.logic.Internal;
