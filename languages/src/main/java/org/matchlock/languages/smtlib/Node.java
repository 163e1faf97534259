package org.matchlock.languages.smtlib;

import java.util.List;
import org.matchlock.syntax.source.InputException;
import org.matchlock.syntax.source.Source;

/** An S-expression with its place in the source. A list has no text, and an atom no items. */
record Node(Kind kind, String text, List<Node> items, Source source, int start, int end) {
    enum Kind {
        SYMBOL,
        NUMERAL,
        OTHER_LITERAL,
        LIST
    }

    boolean isList() {
        return kind == Kind.LIST;
    }

    boolean is(String symbol) {
        return kind == Kind.SYMBOL && text.equals(symbol);
    }

    boolean startsWith(String symbol) {
        return !items.isEmpty() && items.getFirst().is(symbol);
    }

    Node get(int index) {
        return items.get(index);
    }

    /** The items after the first. */
    List<Node> rest() {
        return items.subList(1, items.size());
    }

    String name() {
        if (kind != Kind.SYMBOL) {
            throw error("expected a name here");
        }
        return text;
    }

    List<Node> list(String expected) {
        if (!isList()) {
            throw error("expected " + expected + " in parentheses");
        }
        return items;
    }

    /** This node, which must be a list of so many items. */
    Node shaped(int size, String form) {
        if (!isList() || items.size() != size) {
            throw error("expected " + form);
        }
        return this;
    }

    InputException error(String message) {
        return source.error(start, end, message).exception();
    }
}
