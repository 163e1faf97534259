package org.matchlock.languages.theory.pattern;

import java.util.List;
import org.matchlock.languages.theory.outline.Span;

/** A span of a pattern, with each form that precedence allows it. Phrases are shared and compared by identity. */
final class Phrase {
    final Span span;
    final List<Form> forms;
    final boolean bracketed;

    Phrase(Span span, List<Form> forms, boolean bracketed) {
        this.span = span;
        this.forms = forms;
        this.bracketed = bracketed;
    }
}
