package org.matchlock.logic.hook;

import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** An immutable byte string. */
public final class Bytes implements Comparable<Bytes> {
    private final byte[] content;

    /** Takes over the array. */
    Bytes(byte[] content) {
        this.content = content;
    }

    /** The bytes that the characters stand for, or null if one is above 255. */
    static @Nullable Bytes ofLatin1(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) > 0xff) {
                return null;
            }
        }
        return new Bytes(text.getBytes(StandardCharsets.ISO_8859_1));
    }

    /** The low bytes of a number in two's complement, the most significant first. */
    static Bytes bigEndian(BigInteger number, int length) {
        byte[] digits = number.toByteArray();
        byte[] result = new byte[length];
        Arrays.fill(result, (byte) (number.signum() < 0 ? -1 : 0));
        int kept = Math.min(length, digits.length);
        System.arraycopy(digits, digits.length - kept, result, length - kept, kept);
        return new Bytes(result);
    }

    public int length() {
        return content.length;
    }

    public byte[] toArray() {
        return content.clone();
    }

    int get(int index) {
        return Byte.toUnsignedInt(content[index]);
    }

    BigInteger toInteger(boolean signed) {
        return signed && content.length > 0 ? new BigInteger(content) : new BigInteger(1, content);
    }

    Bytes slice(int from, int to) {
        return new Bytes(Arrays.copyOfRange(content, from, to));
    }

    /** A copy with {@code part} written at {@code index}, extended if the part reaches past the end. */
    Bytes with(int index, Bytes part) {
        byte[] result = Arrays.copyOf(content, Math.max(length(), Sizes.affordable((long) index + part.length())));
        System.arraycopy(part.content, 0, result, index, part.length());
        return new Bytes(result);
    }

    Bytes reversed() {
        byte[] result = new byte[content.length];
        for (int i = 0; i < result.length; i++) {
            result[i] = content[content.length - 1 - i];
        }
        return new Bytes(result);
    }

    @Override
    public int compareTo(Bytes other) {
        return Arrays.compareUnsigned(content, other.content);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Bytes bytes && Arrays.equals(content, bytes.content);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(content);
    }

    /** One character for each byte. */
    @Override
    public String toString() {
        return new String(content, StandardCharsets.ISO_8859_1);
    }
}
