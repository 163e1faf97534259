package org.matchlock.syntax.source;

import java.util.Locale;

/** Explains the characters that word processors and web pages put in place of ASCII. */
final class Typography {
    private Typography() {}

    static String unexpected(int c) {
        String shown = "'" + Character.toString(c) + "'";
        return switch (c) {
            case '“', '”', '„', '«', '»' -> "typographic quote " + shown + ": write a plain \" instead";
            case '‘', '’', '‚', '´' -> "typographic quote " + shown + ": write a plain ' instead";
            case '‐', '‑', '‒', '–', '—', '−' -> "typographic dash " + shown + ": write a plain - instead";
            case '…' -> "typographic ellipsis " + shown + ": write three dots instead";
            default ->
                isInvisible(c)
                        ? String.format(Locale.ROOT, "invisible character U+%04X: delete it", c)
                        : "unexpected character " + shown;
        };
    }

    private static boolean isInvisible(int c) {
        return Character.isISOControl(c) || Character.isSpaceChar(c) || Character.getType(c) == Character.FORMAT;
    }
}
