package org.matchlock.syntax.source;

import java.util.List;
import java.util.StringJoiner;

/** Input that cannot be read. It is the user's to fix, so it has messages and no stack trace. */
public class InputException extends RuntimeException {
    private static final long serialVersionUID = 1;
    private static final int MAX_SHOWN = 50;

    private final transient List<Diagnostic> diagnostics;

    public InputException(List<Diagnostic> diagnostics) {
        super(null, null, false, false);
        this.diagnostics = List.copyOf(diagnostics);
    }

    public InputException(Diagnostic diagnostic) {
        this(List.of(diagnostic));
    }

    public InputException(String message) {
        this(Diagnostic.error(message));
    }

    public List<Diagnostic> diagnostics() {
        return diagnostics;
    }

    @Override
    public String getMessage() {
        StringJoiner lines = new StringJoiner("\n");
        for (Diagnostic diagnostic : diagnostics.subList(0, Math.min(MAX_SHOWN, diagnostics.size()))) {
            lines.add(diagnostic.render());
        }
        if (diagnostics.size() > MAX_SHOWN) {
            lines.add("... and " + (diagnostics.size() - MAX_SHOWN) + " more");
        }
        return lines.toString();
    }
}
