package org.matchlock.languages.k.outer;

import org.jspecify.annotations.Nullable;

/** One element of the right side of a production. */
public sealed interface Item {
    record Terminal(String text) implements Item {}

    /** A terminal given by a regular expression, with the string's escapes already undone. */
    record RegexTerminal(String regex) implements Item {}

    record NonTerminal(String sort, @Nullable String name) implements Item {
        public NonTerminal(String sort) {
            this(sort, null);
        }
    }
}
