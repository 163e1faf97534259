package org.matchlock.syntax.source;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.matchlock.logic.Location;

/** The decoded text of an input, and the way from offsets in it to located messages. */
public final class Source {
    /** The largest file that is read, in bytes. */
    public static final long MAX_BYTES = 256L << 20;

    private final String name;
    private final String text;
    private final String shown;
    private volatile int @Nullable [] lineStarts;

    private Source(String name, String text, String shown) {
        this.name = name;
        this.text = text;
        this.shown = shown;
    }

    /** Text that is in memory already, such as an argument or an editor's buffer. */
    public static Source of(String name, String text) {
        String clean = Decoder.normalize(text);
        return new Source(name, clean, clean);
    }

    /** Bytes in any of the encodings that editors save. */
    public static Source decode(String name, byte[] bytes) {
        return of(name, Decoder.decode(name, bytes));
    }

    /** Reads a file, which may be empty. */
    public static Source read(Path file) {
        if (Files.isDirectory(file)) {
            throw new InputException(file + ": this is a folder, not a file");
        }
        try (InputStream in = Files.newInputStream(file)) {
            requireSmall(file.toString(), Files.size(file));
            return read(file.toString(), in);
        } catch (IOException e) {
            throw new InputException(file + ": " + FileErrors.cause(e));
        }
    }

    /** Reads a stream to its end. A pipe has no size to ask for, and may have no end. */
    public static Source read(String name, InputStream in) throws IOException {
        byte[] bytes = in.readNBytes((int) MAX_BYTES + 1);
        requireSmall(name, bytes.length);
        return decode(name, bytes);
    }

    private static void requireSmall(String name, long size) {
        if (size > MAX_BYTES) {
            throw new InputException(name + ": the file is over the limit of " + (MAX_BYTES >> 20) + " MB");
        }
    }

    /** Reads a file that must hold more than white space. */
    public static Source readNonEmpty(Path file) {
        Source source = read(file);
        if (source.text.isBlank()) {
            throw new InputException(file + ": the file is empty");
        }
        return source;
    }

    /** This source with parts blanked out. Messages still quote the original lines. */
    public Source withText(String blanked) {
        if (blanked.length() != text.length()) {
            throw new IllegalArgumentException("blanking must keep every offset");
        }
        return new Source(name, blanked, shown);
    }

    public String name() {
        return name;
    }

    public String text() {
        return text;
    }

    /** The line and column of an offset, both counted from 1. */
    public Location location(int offset) {
        int at = Math.clamp(offset, 0, shown.length());
        int[] starts = lineStarts();
        int found = Arrays.binarySearch(starts, at);
        int line = found >= 0 ? found : -found - 2;
        return new Location(name, line + 1, shown.codePointCount(starts[line], at) + 1);
    }

    /** The text of a line, counted from 1; empty past the end. */
    public String line(int number) {
        int[] starts = lineStarts();
        if (number < 1 || number > starts.length) {
            return "";
        }
        return shown.substring(starts[number - 1], number < starts.length ? starts[number] - 1 : shown.length());
    }

    public Diagnostic error(int offset, String message) {
        return error(offset, offset + 1, message);
    }

    public Diagnostic error(int start, int end, String message) {
        return diagnostic(Diagnostic.Severity.ERROR, start, end, message);
    }

    public Diagnostic warning(int start, int end, String message) {
        return diagnostic(Diagnostic.Severity.WARNING, start, end, message);
    }

    /** The error for a character that starts no token. It names what word processors put in. */
    public Diagnostic unexpectedCharacter(int offset) {
        return error(offset, Typography.unexpected(text.codePointAt(offset)));
    }

    private Diagnostic diagnostic(Diagnostic.Severity severity, int start, int end, String message) {
        Location location = location(start);
        return new Diagnostic(severity, location, message, line(location.line()), end - start);
    }

    private int[] lineStarts() {
        int[] starts = lineStarts;
        if (starts == null) {
            int count = 1;
            starts = new int[64];
            for (int i = shown.indexOf('\n'); i >= 0; i = shown.indexOf('\n', i + 1)) {
                if (count == starts.length) {
                    starts = Arrays.copyOf(starts, 2 * count);
                }
                starts[count++] = i + 1;
            }
            starts = Arrays.copyOf(starts, count);
            lineStarts = starts;
        }
        return starts;
    }

    @Override
    public String toString() {
        return name;
    }
}
