package org.matchlock.languages.k.print;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.matchlock.languages.k.outer.Production;

/** The terminal colours for one printing of a production, in the order that its {@code color} or {@code colors} gives. */
final class Colors {
    static final Colors NONE = new Colors(List.of());

    /** A name such as {@code DarkSeaGreen} is shown as the last of these that it contains. */
    private static final Map<String, String> CODES = Map.ofEntries(
            Map.entry("black", "30"),
            Map.entry("red", "31"),
            Map.entry("green", "32"),
            Map.entry("yellow", "33"),
            Map.entry("blue", "34"),
            Map.entry("magenta", "35"),
            Map.entry("cyan", "36"),
            Map.entry("white", "37"),
            Map.entry("gray", "90"),
            Map.entry("grey", "90"),
            Map.entry("brown", "38;5;130"),
            Map.entry("gold", "38;5;220"),
            Map.entry("lime", "38;5;154"),
            Map.entry("olive", "38;5;100"),
            Map.entry("orange", "38;5;208"),
            Map.entry("orchid", "38;5;170"),
            Map.entry("pink", "38;5;217"),
            Map.entry("purple", "38;5;90"),
            Map.entry("teal", "38;5;30"),
            Map.entry("violet", "38;5;177"));

    private final List<String> names;
    private int used;

    private Colors(List<String> names) {
        this.names = names;
    }

    static Colors of(Production production) {
        List<String> names = production.attributes().words(production.has("colors") ? "colors" : "color");
        return names.isEmpty() ? NONE : new Colors(names);
    }

    /** The escape that switches to the next colour. The last one repeats. */
    String next() {
        if (names.isEmpty()) {
            return "";
        }
        String name = names.get(Math.min(used++, names.size() - 1)).toLowerCase(Locale.ROOT);
        String known = Collections.max(CODES.keySet(), Comparator.comparingInt(name::lastIndexOf));
        return name.contains(known) ? "\u001b[" + CODES.get(known) + "m" : "";
    }

    String reset() {
        return names.isEmpty() ? "" : "\u001b[0m";
    }
}
