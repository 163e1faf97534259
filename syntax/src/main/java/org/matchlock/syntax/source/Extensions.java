package org.matchlock.syntax.source;

import java.util.Locale;

/** The ends of file names, which tell languages apart in any case of letters. */
public final class Extensions {
    private Extensions() {}

    /** The extension in lower case with its dot, or an empty string. */
    public static String of(String file) {
        int dot = file.lastIndexOf('.');
        boolean inName = dot > Math.max(file.lastIndexOf('/'), file.lastIndexOf('\\'));
        return inName ? file.substring(dot).toLowerCase(Locale.ROOT) : "";
    }

    public static boolean is(String file, String extension) {
        return of(file).equals(extension);
    }
}
