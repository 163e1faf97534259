package org.matchlock.languages.theory.outline;

import java.util.Collection;
import java.util.Locale;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.matchlock.syntax.grammar.Regex;

/** What names look like, and how to suggest one for a misspelling. */
public final class Names {
    /** The letters that are not operators: ASCII, Latin, Greek but for mu and nu, and most scripts. */
    private static final String LETTERS = "A-Za-z_À-ÖØ-öø-ʯͰ-λξ-\u1FFF\u2100-\u214F\u3040-\uD7FF";

    /** A plain name, as a token expression. */
    public static final String IDENTIFIER = "[" + LETTERS + "][" + LETTERS + "μν0-9'₀-₉\u0300-\u036F]*";

    /** Any other name is written between backquotes, with its own backquotes doubled. */
    public static final String QUOTED = "`([^`\\n]|``)+`";

    static final Regex PLAIN = Regex.of(IDENTIFIER);
    static final Regex ANY = Regex.of(IDENTIFIER + "|" + QUOTED);

    private Names() {}

    public static boolean isPlain(String name) {
        return PLAIN.matches(name);
    }

    /** A constant may be named by digits, and then overloads that numeral. */
    public static boolean isNumeral(String name) {
        return !name.isEmpty() && name.chars().allMatch(c -> c >= '0' && c <= '9');
    }

    public static String quote(String name) {
        return "`" + name.replace("`", "``").replace('\n', ' ') + "`";
    }

    public static String unquote(String text) {
        return text.startsWith("`") ? text.substring(1, text.length() - 1).replace("``", "`") : text;
    }

    /** The end of a message that proposes the nearest known name; empty if none is near. */
    public static String suggestion(String name, Collection<String> known) {
        String best = null;
        int bestDistance = (name.length() + 2) / 3 + (name.length() > 2 ? 1 : 0);
        for (String candidate : new TreeSet<>(known)) {
            if (!candidate.equals(name) && Math.abs(candidate.length() - name.length()) < bestDistance) {
                int distance = distance(name.toLowerCase(Locale.ROOT), candidate.toLowerCase(Locale.ROOT));
                if (distance < bestDistance) {
                    best = candidate;
                    bestDistance = distance;
                }
            }
        }
        return best == null ? "" : "; did you mean '" + best + "'?";
    }

    private static int distance(String one, String other) {
        int[] row = IntStream.rangeClosed(0, other.length()).toArray();
        for (int i = 1; i <= one.length(); i++) {
            int diagonal = row[0];
            row[0] = i;
            for (int j = 1; j <= other.length(); j++) {
                int replace = diagonal + (one.charAt(i - 1) == other.charAt(j - 1) ? 0 : 1);
                diagonal = row[j];
                row[j] = Math.min(replace, Math.min(row[j], row[j - 1]) + 1);
            }
        }
        return row[other.length()];
    }
}
