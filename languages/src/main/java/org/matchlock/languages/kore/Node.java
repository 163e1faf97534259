package org.matchlock.languages.kore;

import java.util.List;
import org.matchlock.logic.hook.Escapes;
import org.matchlock.syntax.source.InputException;
import org.matchlock.syntax.source.Source;

/**
 * A sort, pattern or attribute as written, before its names are looked up.
 *
 * @param name for a string, the literal with its quotes
 * @param sorts the sort parameters, or for a variable its one sort
 */
record Node(Node.Form form, String name, List<Node> sorts, List<Node> arguments, Source source, int offset) {
    enum Form {
        SORT,
        SORT_VARIABLE,
        VARIABLE,
        STRING,
        APPLICATION
    }

    boolean is(String head, int arity) {
        return form == Form.APPLICATION && name.equals(head) && arguments.size() == arity;
    }

    Node argument(int index) {
        return arguments.get(index);
    }

    Node withArguments(List<Node> others) {
        return new Node(form, name, sorts, others, source, offset);
    }

    /** The text of a string literal. */
    String text() {
        String text = form == Form.STRING ? Escapes.unquote(name) : null;
        if (text == null) {
            throw error(form == Form.STRING ? "this string has a malformed escape" : "expected a string");
        }
        return text;
    }

    InputException error(String message) {
        return source.error(offset, offset + name.length(), message).exception();
    }
}
