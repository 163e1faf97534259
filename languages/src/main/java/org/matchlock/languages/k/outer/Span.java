package org.matchlock.languages.k.outer;

import org.matchlock.logic.Location;
import org.matchlock.syntax.source.Diagnostic;
import org.matchlock.syntax.source.InputException;
import org.matchlock.syntax.source.Source;

/** A stretch of a source file, from {@code start} up to {@code end}. */
public record Span(Source source, int start, int end) {
    /** The place of what has no text, such as a term that a run produced. */
    public static final Span NONE = new Span(Source.of("<generated>", ""), 0, 0);

    public String text() {
        return source.text().substring(start, end);
    }

    public Location location() {
        return source.location(start);
    }

    public Diagnostic error(String message) {
        return source.text().isEmpty() ? Diagnostic.error(message) : source.error(start, end, message);
    }

    public Diagnostic warning(String message) {
        return source.warning(start, end, message);
    }

    /** The error as an exception to throw. */
    public InputException failure(String message) {
        return error(message).exception();
    }
}
