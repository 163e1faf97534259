package org.matchlock.app.manual;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * One spelling of an option.
 *
 * @param value what its value is called, or empty if it has none
 */
record Flag(String name, String value, String description) {
    private static final Pattern SPELLING = Pattern.compile("(--?[\\w-]+?)(?:(NAME=\\w+)|[ =](\\S+))?");
    private static final Pattern LISTED = Pattern.compile("^(?:One of )?((?:[a-z]+, )+[a-z]+ or [a-z]+)(?:$|\\.| \\()");

    /** The flags of a row such as {@code -d, --definition DIR}, where a short name shares the next one's value. */
    static List<Flag> in(Help.Row row) {
        List<Flag> flags = new ArrayList<>();
        String next = "";
        for (String spelling : List.of(row.term().split(", ", -1)).reversed()) {
            Matcher match = SPELLING.matcher(spelling);
            if (match.matches()) {
                String own = Objects.requireNonNullElse(match.group(2), Objects.requireNonNullElse(match.group(3), ""));
                next = own.isEmpty() && !spelling.startsWith("--") ? next : own;
                flags.addFirst(new Flag(match.group(1), next, row.description()));
            }
        }
        return flags;
    }

    /** The values that it takes, where the help lists them. */
    List<String> choices() {
        if (value.contains("|")) {
            return List.of(value.split("\\|", -1));
        }
        Matcher listed = LISTED.matcher(description);
        return !value.isEmpty() && listed.find() ? List.of(listed.group(1).split(", | or ", -1)) : List.of();
    }

    boolean takesPath() {
        return List.of("FILE", "DIR", "FOLDER", "PATH", "DEF").contains(value);
    }
}
