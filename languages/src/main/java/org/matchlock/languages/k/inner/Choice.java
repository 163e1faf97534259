package org.matchlock.languages.k.inner;

import java.util.List;
import org.matchlock.languages.k.outer.Span;

/** The readings of one stretch of text. Choices are shared, and compared by identity. */
final class Choice {
    private final List<Reading> readings;
    private final Span span;

    Choice(List<Reading> readings, Span span) {
        this.readings = readings;
        this.span = span;
    }

    static Choice of(Reading only) {
        return new Choice(List.of(only), only.span());
    }

    List<Reading> readings() {
        return readings;
    }

    Span span() {
        return span;
    }
}
