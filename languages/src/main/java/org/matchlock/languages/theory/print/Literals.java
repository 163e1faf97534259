package org.matchlock.languages.theory.print;

import org.matchlock.languages.theory.outline.Keywords;
import org.matchlock.languages.theory.outline.Names;

/** Numerals and strings as text, both ways. */
public final class Literals {
    private Literals() {}

    public static String quote(String text) {
        return '"'
                + text.replace("\\", "\\\\")
                        .replace("\"", "\\\"")
                        .replace("\n", "\\n")
                        .replace("\r", "\\r")
                        .replace("\t", "\\t")
                + '"';
    }

    public static String unquote(String literal) {
        StringBuilder text = new StringBuilder();
        int at = 1;
        while (at < literal.length() - 1) {
            char c = literal.charAt(at++);
            if (c == '\\') {
                c = literal.charAt(at++);
                c = c == 'n' ? '\n' : c == 'r' ? '\r' : c == 't' ? '\t' : c;
            }
            text.append(c);
        }
        return text.toString();
    }

    /** The name of an element of a finite model, in backquotes unless it is a plain name or a numeral. */
    public static String element(String name) {
        return Names.isNumeral(name) || (Names.isPlain(name) && !Keywords.contains(name)) ? name : Names.quote(name);
    }
}
