/** Reports as self-contained web pages: the data is gathered here, and the scripts among the resources draw it. */
@Internal
@NullMarked
package org.matchlock.app.html;

import org.jspecify.annotations.NullMarked;
import org.matchlock.logic.Internal;
