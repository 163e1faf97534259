/** SL-COMP's dialect of SMT-LIB, read as theories of finite maps. */
@NullMarked
package org.matchlock.languages.smtlib;

import org.jspecify.annotations.NullMarked;
