/** The passes that turn parsed sentences into plain rules over the whole configuration. */
@NullMarked
package org.matchlock.languages.k.pass;

import org.jspecify.annotations.NullMarked;
