package org.matchlock.languages.k.check;

import java.util.Collection;
import java.util.Locale;
import java.util.TreeSet;
import org.matchlock.languages.k.outer.Item;
import org.matchlock.languages.k.outer.Production;
import org.matchlock.languages.k.outer.Span;
import org.matchlock.languages.k.term.Term;
import org.matchlock.syntax.source.Diagnostics;

/** Where the checks send their findings. */
record Report(Diagnostics diagnostics) {
    void error(Span at, String message) {
        diagnostics.add(at.error(message));
    }

    /** The category is the name by which {@code -W} and {@code -Wno} select the warning. */
    void warning(Span at, String category, String message) {
        diagnostics.add(at.warning(message + " [" + category + "]"));
    }

    /** A production as a rule spells it, with an underscore for each argument. */
    static String name(Production production) {
        StringBuilder text = new StringBuilder("'");
        for (Item item : production.items()) {
            switch (item) {
                case Item.Terminal terminal -> text.append(terminal.text());
                case Item.RegexTerminal terminal -> text.append(terminal.regex());
                case Item.NonTerminal _ -> text.append('_');
            }
        }
        return text.append('\'').toString();
    }

    static String name(Term.Variable variable) {
        return variable.isAnonymous()
                ? variable.name().substring(0, variable.name().indexOf('_') + 1)
                : variable.name();
    }

    /** A hint that names the candidate closest to a misspelt word, or nothing if none is close. */
    static String suggestion(String word, Collection<String> candidates) {
        String best = null;
        int least = 2 + word.length() / 5;
        for (String candidate : new TreeSet<>(candidates)) {
            int distance = distance(word.toLowerCase(Locale.ROOT), candidate.toLowerCase(Locale.ROOT));
            if (distance < Math.min(least, word.length() - 1) || (distance == 0 && best == null)) {
                best = candidate;
                least = distance;
            }
        }
        return best == null ? "" : "; did you mean '" + best + "'?";
    }

    /** The number of insertions, deletions, replacements and swaps between two words. */
    private static int distance(String a, String b) {
        int[][] cost = new int[a.length() + 1][b.length() + 1];
        for (int i = 0; i <= a.length(); i++) {
            for (int j = 0; j <= b.length(); j++) {
                if (i == 0 || j == 0) {
                    cost[i][j] = i + j;
                    continue;
                }
                int replace = cost[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
                boolean swapped =
                        i > 1 && j > 1 && a.charAt(i - 1) == b.charAt(j - 2) && a.charAt(i - 2) == b.charAt(j - 1);
                cost[i][j] = Math.min(
                        swapped ? cost[i - 2][j - 2] + 1 : replace, 1 + Math.min(cost[i - 1][j], cost[i][j - 1]));
            }
        }
        return cost[a.length()][b.length()];
    }
}
