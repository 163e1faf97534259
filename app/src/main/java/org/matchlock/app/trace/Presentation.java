package org.matchlock.app.trace;

import org.matchlock.logic.Pattern;

/** How a language writes patterns for its users. */
@FunctionalInterface
public interface Presentation {
    /** A term, a map entry or a condition. */
    String text(Pattern pattern);
}
