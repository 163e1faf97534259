package org.matchlock.logic.hook;

import java.util.HexFormat;
import org.jspecify.annotations.Nullable;

/** String literals as K and Kore write them. */
public final class Escapes {
    private static final String ESCAPED = "\"\\\n\r\t\f";
    private static final String LETTERS = "\"\\nrtf";

    private Escapes() {}

    /** The literal for a text, in printable ASCII and with its quotes. */
    public static String quote(String text) {
        StringBuilder out = new StringBuilder(text.length() + 2).append('"');
        for (int i = 0; i < text.length(); i = text.offsetByCodePoints(i, 1)) {
            appendEscaped(text.codePointAt(i), out);
        }
        return out.append('"').toString();
    }

    private static void appendEscaped(int c, StringBuilder out) {
        int named = ESCAPED.indexOf(c);
        if (named >= 0) {
            out.append('\\').append(LETTERS.charAt(named));
        } else if (' ' <= c && c <= '~') {
            out.append((char) c);
        } else {
            char letter = c <= 0xff ? 'x' : c <= 0xffff ? 'u' : 'U';
            out.append('\\').append(letter).append(HexFormat.of().toHexDigits(c, digitsAfter(letter)));
        }
    }

    /** The text of a literal that is given with its quotes, or null if it is malformed. */
    public static @Nullable String unquote(String literal) {
        int end = literal.length() - 1;
        if (end < 1 || literal.charAt(0) != '"' || literal.charAt(end) != '"') {
            return null;
        }
        StringBuilder out = new StringBuilder(end);
        int at = 1;
        while (at < end) {
            char c = literal.charAt(at++);
            if (c == '"') {
                return null;
            }
            if (c != '\\') {
                out.append(c);
                continue;
            }
            int next = at + 1 + digitsAfter(literal.charAt(at));
            long code = next > end ? -1 : escapedCode(literal, at, next);
            if (!CodePoints.isScalarValue(code)) {
                return null;
            }
            out.appendCodePoint((int) code);
            at = next;
        }
        return out.toString();
    }

    private static int digitsAfter(char letter) {
        return switch (letter) {
            case 'x' -> 2;
            case 'u' -> 4;
            case 'U' -> 8;
            default -> 0;
        };
    }

    /** The code point of the escape between a backslash and {@code to}, or -1. */
    private static long escapedCode(String literal, int from, int to) {
        if (to == from + 1) {
            int named = LETTERS.indexOf(literal.charAt(from));
            return named < 0 ? -1 : ESCAPED.charAt(named);
        }
        for (int i = from + 1; i < to; i++) {
            if (!HexFormat.isHexDigit(literal.charAt(i))) {
                return -1;
            }
        }
        return HexFormat.fromHexDigitsToLong(literal, from + 1, to);
    }
}
