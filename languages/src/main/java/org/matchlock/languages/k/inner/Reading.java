package org.matchlock.languages.k.inner;

import java.util.List;
import org.matchlock.languages.k.outer.Production;
import org.matchlock.languages.k.outer.Span;

/** One way to read a stretch of text, before sorts have been checked. */
sealed interface Reading {
    Span span();

    default List<Choice> children() {
        return List.of();
    }

    record Token(String text, String sort, Span span) implements Reading {}

    /** The index is the variable's place in the sentence's list of variables. */
    record Variable(String name, int index, Span span) implements Reading {}

    /** A production, which may be a bracket or the notation of rules, over its arguments. */
    record Node(Production production, List<Choice> children, Span span) implements Reading {}

    record Cell(Production production, boolean openLeft, Choice content, boolean openRight, Span span)
            implements Reading {
        @Override
        public List<Choice> children() {
            return List.of(content);
        }
    }

    record Cast(String sort, boolean strict, Choice inner, Span span) implements Reading {
        @Override
        public List<Choice> children() {
            return List.of(inner);
        }
    }
}
