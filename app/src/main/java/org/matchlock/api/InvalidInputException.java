package org.matchlock.api;

import java.util.List;
import org.matchlock.logic.Location;
import org.matchlock.syntax.source.Diagnostic;
import org.matchlock.syntax.source.InputException;

/** Input that cannot be read, or a file that cannot be written. The message is what the command line would print. */
public final class InvalidInputException extends RuntimeException {
    private static final long serialVersionUID = 1;

    /**
     * One fault in the input.
     *
     * @param file the file, or an empty string if the fault has no place
     * @param line counted from 1, or 0 if the fault has no place
     * @param column counted from 1, or 0 if the fault has no place
     */
    public record Problem(String file, int line, int column, String message) {}

    private final transient List<Problem> problems;

    InvalidInputException(InputException cause) {
        super(cause.getMessage());
        this.problems = cause.diagnostics().stream()
                .filter(Diagnostic::isError)
                .map(InvalidInputException::problem)
                .toList();
    }

    /** Every fault that was found, in the order of the input. */
    public List<Problem> problems() {
        return problems;
    }

    private static Problem problem(Diagnostic fault) {
        Location at = fault.location();
        return at == null
                ? new Problem("", 0, 0, fault.message())
                : new Problem(at.file(), at.line(), at.column(), fault.message());
    }
}
