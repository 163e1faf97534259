package org.matchlock.languages.c.semantics;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.zip.CRC32;
import org.matchlock.logic.CacheFolder;
import org.matchlock.syntax.source.AtomicFile;
import org.matchlock.syntax.source.InputException;

/** Text in the cache folder, named after what it was computed from. An entry that is missing or damaged reads as absent. */
public final class ContentCache {
    private final Path file;

    /** The entry of this kind for these inputs. */
    public ContentCache(String kind, String inputs) {
        this.file = CacheFolder.path()
                .resolve("c")
                .resolve(kind + "-" + checksum(inputs) + Integer.toHexString(inputs.hashCode()));
    }

    public Optional<String> read() {
        try {
            String text = Files.readString(file);
            int end = text.indexOf('\n');
            String content = text.substring(end + 1);
            return end >= 0 && text.substring(0, end).equals(checksum(content))
                    ? Optional.of(content)
                    : Optional.empty();
        } catch (IOException _) {
            return Optional.empty();
        }
    }

    public void write(String content) {
        try {
            AtomicFile.write(file, checksum(content) + "\n" + content);
        } catch (InputException _) {
            // A cache that cannot be written only makes the next run slower.
        }
    }

    private static String checksum(String text) {
        CRC32 sum = new CRC32();
        sum.update(text.getBytes(StandardCharsets.UTF_8));
        return Long.toHexString(sum.getValue());
    }
}
