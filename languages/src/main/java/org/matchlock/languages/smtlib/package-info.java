/** SL-COMP's dialect of SMT-LIB, read as theories of finite maps. */
@Internal
@NullMarked
package org.matchlock.languages.smtlib;

import org.jspecify.annotations.NullMarked;
import org.matchlock.logic.Internal;
