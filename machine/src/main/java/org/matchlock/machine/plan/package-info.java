/** Rules lowered to expressions, matching instructions and lazily grown decision trees, which can also interpret themselves. */
@NullMarked
package org.matchlock.machine.plan;

import org.jspecify.annotations.NullMarked;
