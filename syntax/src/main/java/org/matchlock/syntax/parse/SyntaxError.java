package org.matchlock.syntax.parse;

import java.util.List;
import org.matchlock.syntax.source.Diagnostic;
import org.matchlock.syntax.source.InputException;

/** Text that the grammar does not derive: where it first goes wrong, and what could stand there. */
public final class SyntaxError extends InputException {
    private static final long serialVersionUID = 1;

    private final int offset;
    private final String found;
    private final transient List<String> expected;

    SyntaxError(Diagnostic diagnostic, int offset, String found, List<String> expected) {
        super(diagnostic);
        this.offset = offset;
        this.found = found;
        this.expected = expected;
    }

    public int offset() {
        return offset;
    }

    /** The offending token; empty at the end of the text. */
    public String found() {
        return found;
    }

    /** Literals in single quotes, lexemes by name, and "the end". */
    public List<String> expected() {
        return expected;
    }
}
