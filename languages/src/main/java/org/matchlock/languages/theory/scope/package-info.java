/** What the names of a theory mean: its sorts, variables and operators, and the bundled ones. */
@Internal
@NullMarked
package org.matchlock.languages.theory.scope;

import org.jspecify.annotations.NullMarked;
import org.matchlock.logic.Internal;
