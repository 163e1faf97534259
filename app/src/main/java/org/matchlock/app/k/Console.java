package org.matchlock.app.k;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.matchlock.syntax.source.InputException;
import org.matchlock.syntax.source.Source;

/** The standard streams of a command. */
public record Console(InputStream in, PrintStream out, PrintStream err) {
    /** The process's own streams, in UTF-8. Output is buffered until it is flushed. */
    public static Console system() {
        OutputStream out = new java.io.BufferedOutputStream(new java.io.FileOutputStream(java.io.FileDescriptor.out));
        OutputStream err = new java.io.FileOutputStream(java.io.FileDescriptor.err);
        return new Console(
                System.in,
                new PrintStream(out, false, StandardCharsets.UTF_8),
                new PrintStream(err, true, StandardCharsets.UTF_8));
    }

    /** Whether a person is typing the input, so that reading all of it would wait for them. */
    public boolean isTerminal() {
        try {
            return in.equals(System.in)
                    && Path.of("/dev/stdin").toRealPath().toString().matches("/dev/(pts/|tty).*");
        } catch (IOException _) {
            return false;
        }
    }

    Source readInput() {
        try {
            return Source.read("<stdin>", in);
        } catch (IOException e) {
            throw new InputException("cannot read standard input: " + e.getMessage());
        }
    }

    /** The file, or standard input for "-". */
    Source read(String file) {
        return file.equals("-") ? readInput() : Source.read(Path.of(file));
    }
}
