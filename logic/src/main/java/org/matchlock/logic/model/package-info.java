/** Models, and the evaluation of patterns in them (Definition 2.3). */
@NullMarked
package org.matchlock.logic.model;

import org.jspecify.annotations.NullMarked;
