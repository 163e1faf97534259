package org.matchlock.languages.k.inner;

import org.matchlock.languages.k.outer.Production;

/**
 * What a production of the generated grammar stands for.
 *
 * @param field for {@link Kind#FIELD}, the index of the named argument
 */
record Form(Kind kind, Production production, int field) {
    enum Kind {
        PLAIN,
        /** A cell with optional dots. */
        CELL,
        CAST,
        STRICT_CAST,
        /** {@code name(... fields)}. */
        RECORD,
        /** Fields separated by commas. */
        FIELDS,
        FIELD,
        /** The last element of a list in a program, which no terminator follows. */
        LAST_ELEMENT
    }

    static Form of(Kind kind, Production production) {
        return new Form(kind, production, -1);
    }
}
