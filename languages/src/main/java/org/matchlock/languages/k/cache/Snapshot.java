package org.matchlock.languages.k.cache;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.zip.CRC32;
import org.jspecify.annotations.Nullable;
import org.matchlock.languages.k.module.Options;

/**
 * All that is needed to read a definition again, whatever has since become of its files.
 *
 * @param texts the user's files, by absolute path
 * @param library the fingerprint of the build and the standard library under which the parses were made
 */
public record Snapshot(Path file, Options options, Map<String, String> texts, long library, ParseCache parses) {
    /** The version of the layout. The parses need none, as they are tied to the build. */
    private static final String HEADER = "matchlock K definition 4\n";

    public byte[] toBytes() {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (DataOutputStream out = new DataOutputStream(bytes)) {
            out.write(HEADER.getBytes(StandardCharsets.UTF_8));
            TermCodec.writeText(out, file.toString());
            writeOptions(out);
            out.writeInt(texts.size());
            for (Map.Entry<String, String> text : texts.entrySet()) {
                TermCodec.writeText(out, text.getKey());
                TermCodec.writeText(out, text.getValue());
            }
            out.writeLong(library);
            out.writeInt(parses.entries().size());
            for (Map.Entry<String, byte[]> entry : parses.entries().entrySet()) {
                TermCodec.writeText(out, entry.getKey());
                TermCodec.writeBytes(out, entry.getValue());
            }
            out.writeInt(checksum(bytes.toByteArray(), bytes.size()));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    /** Reads a snapshot. Gives null if the file is missing, damaged or of another version. */
    public static @Nullable Snapshot read(Path stored) {
        try {
            byte[] bytes = Files.readAllBytes(stored);
            int length = bytes.length - Integer.BYTES;
            DataInputStream in = new DataInputStream(new ByteArrayInputStream(bytes));
            boolean intact = length > HEADER.length()
                    && new String(in.readNBytes(HEADER.length()), StandardCharsets.UTF_8).equals(HEADER)
                    && java.nio.ByteBuffer.wrap(bytes).getInt(length) == checksum(bytes, length);
            return intact ? read(in) : null;
        } catch (IOException _) {
            return null;
        }
    }

    private static Snapshot read(DataInputStream in) throws IOException {
        Path file = Path.of(TermCodec.readText(in));
        Options options = readOptions(in);
        Map<String, String> texts = new LinkedHashMap<>();
        for (int count = in.readInt(); count > 0; count--) {
            texts.put(TermCodec.readText(in), TermCodec.readText(in));
        }
        long library = in.readLong();
        Map<String, byte[]> entries = new LinkedHashMap<>();
        for (int count = in.readInt(); count > 0; count--) {
            entries.put(TermCodec.readText(in), TermCodec.readBytes(in));
        }
        return new Snapshot(file, options, texts, library, new ParseCache(entries));
    }

    private void writeOptions(DataOutputStream out) throws IOException {
        TermCodec.writeText(out, Objects.requireNonNullElse(options.mainModule(), ""));
        TermCodec.writeText(out, Objects.requireNonNullElse(options.syntaxModule(), ""));
        out.writeInt(options.includes().size());
        for (Path folder : options.includes()) {
            TermCodec.writeText(out, folder.toAbsolutePath().toString());
        }
        TermCodec.writeText(out, options.markdownSelector());
        out.writeBoolean(options.symbolic());
        out.writeInt(options.switches().asMap().size());
        for (Map.Entry<String, String> entry : options.switches().asMap().entrySet()) {
            TermCodec.writeText(out, entry.getKey());
            TermCodec.writeText(out, entry.getValue());
        }
    }

    private static Options readOptions(DataInputStream in) throws IOException {
        String main = TermCodec.readText(in);
        String syntax = TermCodec.readText(in);
        List<Path> includes = new ArrayList<>();
        for (int count = in.readInt(); count > 0; count--) {
            includes.add(Path.of(TermCodec.readText(in)));
        }
        Options options = new Options(
                main.isEmpty() ? null : main,
                syntax.isEmpty() ? null : syntax,
                includes,
                TermCodec.readText(in),
                in.readBoolean());
        for (int count = in.readInt(); count > 0; count--) {
            options = options.withSwitch(TermCodec.readText(in), TermCodec.readText(in));
        }
        return options;
    }

    private static int checksum(byte[] bytes, int length) {
        CRC32 checksum = new CRC32();
        checksum.update(bytes, 0, length);
        return (int) checksum.getValue();
    }
}
