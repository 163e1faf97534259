package org.matchlock.languages.theory.outline;

import org.matchlock.logic.Location;
import org.matchlock.syntax.source.InputException;
import org.matchlock.syntax.source.Source;

/** A range of a source: a name, or a pattern that is parsed once its theory's symbols are known. */
public record Span(Source source, int start, int end) {
    public String text() {
        return source.text().substring(start, end);
    }

    /** The text as a name, without the backquotes that may surround it. */
    public String name() {
        return Names.unquote(text());
    }

    public boolean isQuoted() {
        return source.text().startsWith("`", start);
    }

    public Location location() {
        return source.location(start);
    }

    public InputException error(String message) {
        return source.error(start, end, message).exception();
    }
}
