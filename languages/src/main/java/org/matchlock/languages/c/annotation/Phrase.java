package org.matchlock.languages.c.annotation;

import java.util.List;

/**
 * A term, a formula or a heap as it is written.
 *
 * @param head the name, the number or the operator
 */
record Phrase(Kind kind, String head, List<Phrase> parts, int start, int end) {
    /** An operator with no parts is the empty {@code .}, and brackets are operators too. */
    enum Kind {
        NAME,
        NUMBER,
        CALL,
        OPERATOR
    }

    boolean is(String operator) {
        return kind == Kind.OPERATOR && head.equals(operator);
    }

    Phrase part(int index) {
        return parts.get(index);
    }

    /** The operands of a chain of one operator. */
    List<Phrase> split(String operator) {
        return is(operator)
                ? parts.stream().flatMap(part -> part.split(operator).stream()).toList()
                : List.of(this);
    }

    /** What a contract says here on entry, or on return. */
    Phrase side(boolean onReturn) {
        return is("=>")
                ? part(onReturn ? 1 : 0)
                : new Phrase(
                        kind,
                        head,
                        parts.stream().map(part -> part.side(onReturn)).toList(),
                        start,
                        end);
    }
}
