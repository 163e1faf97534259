package org.matchlock.logic.hook;

import java.math.BigInteger;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/** Operations on Java strings that count and order by code point, where Java's own go by UTF-16 unit. */
final class CodePoints {
    private static final BigInteger NOT_FOUND = BigInteger.valueOf(-1);

    private CodePoints() {}

    static boolean isScalarValue(long code) {
        return 0 <= code && code <= Character.MAX_CODE_POINT && (code < 0xd800 || code > 0xdfff);
    }

    static int length(String text) {
        return text.codePointCount(0, text.length());
    }

    static String substring(String text, BigInteger from, BigInteger to) {
        int start = offset(text, from);
        return text.substring(start, Math.max(start, offset(text, to)));
    }

    static int compare(String a, String b) {
        int common = Math.min(a.length(), b.length());
        for (int i = 0; i < common; i++) {
            if (a.charAt(i) != b.charAt(i)) {
                return Integer.compare(a.codePointAt(i), b.codePointAt(i));
            }
        }
        return Integer.compare(a.length(), b.length());
    }

    static @Nullable BigInteger find(String text, String needle, BigInteger from) {
        if (from.signum() < 0) {
            return null;
        }
        return Sizes.saturated(from) > length(text)
                ? NOT_FOUND
                : position(text, text.indexOf(needle, offset(text, from)));
    }

    static @Nullable BigInteger findLast(String text, String needle, BigInteger from) {
        return from.signum() < 0 ? null : position(text, text.lastIndexOf(needle, offset(text, from)));
    }

    /** The nearest position that holds one of the needles, looking in the direction of {@code step}. */
    static @Nullable BigInteger findAny(String text, String needles, BigInteger from, int step) {
        if (from.signum() < 0) {
            return null;
        }
        IntPredicate matches =
                at -> !Character.isLowSurrogate(text.charAt(at)) && needles.indexOf(text.codePointAt(at)) >= 0;
        int start = step > 0 ? offset(text, from) : Math.min(offset(text, from), text.length() - 1);
        for (int at = start; 0 <= at && at < text.length(); at += step) {
            if (matches.test(at)) {
                return position(text, at);
            }
        }
        return NOT_FOUND;
    }

    /** The UTF-16 offset of a position, or of the nearer end if it is outside the text. */
    private static int offset(String text, BigInteger position) {
        int length = length(text);
        int inside = Math.clamp(Sizes.saturated(position), 0, length);
        return length == text.length() ? inside : text.offsetByCodePoints(0, inside);
    }

    private static BigInteger position(String text, int offset) {
        return offset < 0 ? NOT_FOUND : BigInteger.valueOf(text.codePointCount(0, offset));
    }
}
