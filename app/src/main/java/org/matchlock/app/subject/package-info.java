/** A K program made ready to be stepped through or tested, with variables for its inputs. */
@Internal
@NullMarked
package org.matchlock.app.subject;

import org.jspecify.annotations.NullMarked;
import org.matchlock.logic.Internal;
