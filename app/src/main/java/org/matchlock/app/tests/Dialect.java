package org.matchlock.app.tests;

import java.util.List;
import java.util.Optional;
import org.matchlock.app.trace.Presentation;
import org.matchlock.logic.Pattern;

/** What the generator needs to know of a language beyond its rules. The defaults suit any. */
interface Dialect extends Presentation {
    /** Of the paths with the same identity, one gets a test. */
    default Object identity(PathFinder.Leaf leaf) {
        return leaf;
    }

    /** The words that tell a path from others; may be empty. */
    default String describe(PathFinder.Leaf leaf, List<String> conditions) {
        return conditions.isEmpty() ? "" : "where " + String.join(", ", conditions);
    }

    /** What to keep of a state that a test passes through. The states themselves are too large. */
    default Optional<Pattern> note(Pattern state) {
        return Optional.empty();
    }
}
