/** The passes that turn parsed sentences into plain rules over the whole configuration. */
@Internal
@NullMarked
package org.matchlock.languages.k.pass;

import org.jspecify.annotations.NullMarked;
import org.matchlock.logic.Internal;
