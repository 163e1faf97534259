package org.matchlock.syntax.source;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/** Turns files as people save them into plain text with {@code \n} line ends. */
final class Decoder {
    private static final int SAMPLE = 4096;

    private Decoder() {}

    static String decode(String name, byte[] bytes) {
        Charset wide = wideCharset(bytes);
        String text = new String(bytes, wide == null ? StandardCharsets.UTF_8 : wide);
        if (wide == null && text.indexOf('\uFFFD') >= 0) {
            text = decodeMixed(bytes);
        }
        int nul = text.indexOf(0);
        if (nul >= 0 && nul < SAMPLE) {
            throw new InputException(name + ": this is a binary file, not text");
        }
        return text;
    }

    /** Drops a byte-order mark, and makes line ends and spaces plain. */
    static String normalize(String text) {
        String plain = text.startsWith("\uFEFF") ? text.substring(1) : text;
        if (plain.indexOf('\r') >= 0) {
            plain = plain.replace("\r\n", "\n").replace('\r', '\n');
        }
        if (plain.endsWith("\u001A")) {
            plain = plain.substring(0, plain.length() - 1);
        }
        boolean oddSpaces =
                plain.indexOf('\u00A0') >= 0 || plain.indexOf('\u202F') >= 0 || plain.indexOf('\u2007') >= 0;
        return oddSpaces ? plainSpaces(plain) : plain;
    }

    /** Between double quotes a no-break space may be data, so it stays. */
    private static String plainSpaces(String text) {
        char[] chars = text.toCharArray();
        boolean quoted = false;
        boolean escaped = false;
        for (int i = 0; i < chars.length; i++) {
            char c = chars[i];
            if (c == '\n') {
                quoted = false;
            } else if (c == '"' && !escaped) {
                quoted = !quoted;
            } else if (!quoted && (c == '\u00A0' || c == '\u202F' || c == '\u2007')) {
                chars[i] = ' ';
            }
            escaped = quoted && c == '\\' && !escaped;
        }
        return new String(chars);
    }

    /** UTF-16 or UTF-32, told by the byte-order mark or else by where the zero bytes are. */
    private static @Nullable Charset wideCharset(byte[] bytes) {
        if (startsWith(bytes, 0xFF, 0xFE, 0, 0)) {
            return StandardCharsets.UTF_32LE;
        } else if (startsWith(bytes, 0, 0, 0xFE, 0xFF)) {
            return StandardCharsets.UTF_32BE;
        } else if (startsWith(bytes, 0xFF, 0xFE)) {
            return StandardCharsets.UTF_16LE;
        } else if (startsWith(bytes, 0xFE, 0xFF)) {
            return StandardCharsets.UTF_16BE;
        }
        int length = Math.min(bytes.length, 256);
        int[] zeros = new int[2];
        for (int i = 0; i < length; i++) {
            zeros[i % 2] += bytes[i] == 0 ? 1 : 0;
        }
        if (zeros[1] > length / 4 && zeros[0] <= length / 32) {
            return StandardCharsets.UTF_16LE;
        }
        return zeros[0] > length / 4 && zeros[1] <= length / 32 ? StandardCharsets.UTF_16BE : null;
    }

    private static boolean startsWith(byte[] bytes, int... prefix) {
        for (int i = 0; i < prefix.length; i++) {
            if (i >= bytes.length || (bytes[i] & 0xFF) != prefix[i]) {
                return false;
            }
        }
        return true;
    }

    /** Reads UTF-8, and each byte that is not UTF-8 as Windows-1252, which extends Latin-1. */
    private static String decodeMixed(byte[] bytes) {
        Charset legacy = Charset.forName("windows-1252");
        CharsetDecoder utf8 = StandardCharsets.UTF_8.newDecoder();
        ByteBuffer in = ByteBuffer.wrap(bytes);
        CharBuffer out = CharBuffer.allocate(bytes.length);
        while (utf8.decode(in, out, true).isError()) {
            out.put(new String(new byte[] {in.get()}, legacy));
        }
        return out.flip().toString();
    }
}
