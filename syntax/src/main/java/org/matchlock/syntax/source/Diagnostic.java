package org.matchlock.syntax.source;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.matchlock.logic.Location;

/**
 * One message about the input.
 *
 * @param sourceLine the line to quote; if absent, it is read from the file when rendered
 * @param width how many characters to underline
 */
public record Diagnostic(
        Severity severity,
        @Nullable Location location,
        String message,
        @Nullable String sourceLine,
        int width) {
    private static final int WINDOW = 160;

    /** Whether a message stops the run. */
    public enum Severity {
        ERROR,
        WARNING
    }

    public static Diagnostic error(String message) {
        return new Diagnostic(Severity.ERROR, null, message, null, 1);
    }

    public static Diagnostic error(Location location, String message) {
        return new Diagnostic(Severity.ERROR, location, message, null, 1);
    }

    public static Diagnostic warning(Location location, String message) {
        return new Diagnostic(Severity.WARNING, location, message, null, 1);
    }

    public boolean isError() {
        return severity == Severity.ERROR;
    }

    public InputException exception() {
        return new InputException(this);
    }

    /** {@code file:line:column: message}, the source line, a caret, then any further message lines. */
    public String render() {
        String text = isError() ? message : "warning: " + message;
        if (location == null) {
            return text;
        }
        int split = text.contains("\n") ? text.indexOf('\n') : text.length();
        String line = sourceLine != null ? sourceLine : lineOnDisk(location);
        return location.file() + ":" + location.line() + ":" + location.column() + ": "
                + text.substring(0, split)
                + (line.isBlank() ? "" : excerpt(line, location.column()))
                + text.substring(split);
    }

    private String excerpt(String line, int column) {
        int[] points = line.codePoints().toArray();
        int at = Math.clamp(column - 1L, 0, points.length);
        int from = at > WINDOW - 20 ? at - WINDOW / 2 : 0;
        int to = Math.min(points.length, from + WINDOW);
        String cut = from > 0 ? "... " : "";
        StringBuilder out = new StringBuilder("\n  ").append(cut);
        for (int i = from; i < to; i++) {
            out.appendCodePoint(Character.isISOControl(points[i]) && points[i] != '\t' ? ' ' : points[i]);
        }
        out.append(to < points.length ? " ...\n  " : "\n  ").repeat(' ', cut.length());
        for (int i = from; i < at; i++) {
            out.append(points[i] == '\t' ? '\t' : ' ');
        }
        return out.append('^')
                .repeat('~', Math.max(0, Math.min(width, to - at) - 1))
                .toString();
    }

    private static String lineOnDisk(Location location) {
        try {
            Path file = Path.of(location.file());
            return Files.isRegularFile(file) ? Source.read(file).line(location.line()) : "";
        } catch (InputException | InvalidPathException e) {
            return "";
        }
    }
}
