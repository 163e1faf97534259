package org.matchlock.syntax.source;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.concurrent.ThreadLocalRandom;

/** Writes a file so that readers see the old content or the new, and never a part. */
public final class AtomicFile {
    private AtomicFile() {}

    /** Writes text as UTF-8. */
    public static void write(Path file, String text) {
        write(file, text.getBytes(StandardCharsets.UTF_8));
    }

    /** Writes bytes, and makes the folders above the file. */
    public static void write(Path file, byte[] bytes) {
        if (Files.isDirectory(file)) {
            throw new InputException("cannot write " + file + ": it is a folder");
        }
        try {
            if (!Files.exists(file)) {
                replace(file.toAbsolutePath(), bytes);
            } else if (Files.isRegularFile(file)) {
                replace(file.toRealPath(), bytes);
            } else {
                // A pipe or a device must be written to, not replaced.
                Files.write(file, bytes);
            }
        } catch (IOException e) {
            throw new InputException("cannot write " + file + ": " + FileErrors.cause(e));
        }
    }

    private static void replace(Path file, byte[] bytes) throws IOException {
        Path folder = requireNonNull(file.getParent());
        if (!Files.isDirectory(folder)) {
            Files.createDirectories(folder);
        }
        Path draft = folder.resolve(
                ".matchlock-" + Long.toHexString(ThreadLocalRandom.current().nextLong()) + ".tmp");
        try {
            Files.write(draft, bytes, StandardOpenOption.CREATE_NEW);
            Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(draft);
        }
    }
}
