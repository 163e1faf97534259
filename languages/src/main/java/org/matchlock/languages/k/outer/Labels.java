package org.matchlock.languages.k.outer;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** The labels that K gives to productions. */
public final class Labels {
    /** The internal attribute with a production's label less its sorts, which priorities may use. */
    public static final String SHORT_LABEL = "#shortLabel";

    private Labels() {}

    /** The terminals with an underscore for each argument, then the module. */
    static String shortLabel(List<Item> items, String module) {
        StringBuilder label = new StringBuilder();
        for (Item item : items) {
            switch (item) {
                case Item.Terminal terminal -> label.append(terminal.text());
                case Item.RegexTerminal terminal -> label.append(terminal.regex());
                case Item.NonTerminal _ -> label.append('_');
            }
        }
        return label.append('_').append(module).toString();
    }

    static String label(String sort, List<Item> items, Attributes attributes, String module) {
        String chosen = chosen(attributes);
        if (chosen != null) {
            return chosen;
        }
        if (attributes.has("symbol")
                && items.size() > 2
                && items.get(0) instanceof Item.Terminal name
                && items.get(1).equals(new Item.Terminal("("))) {
            return name.text();
        }
        StringBuilder label = new StringBuilder(shortLabel(items, module));
        label.append('_').append(Sorts.head(sort));
        for (Item item : items) {
            if (item instanceof Item.NonTerminal argument) {
                label.append('_').append(Sorts.head(argument.sort()));
            }
        }
        return label.toString();
    }

    static String terminatorLabel(String sort, String consLabel, Attributes attributes) {
        String plain = ".List{\"" + consLabel + "\"}";
        return attributes.get("terminator-symbol", chosen(attributes) != null ? plain : plain + "_" + sort);
    }

    private static @Nullable String chosen(Attributes attributes) {
        String symbol = attributes.get("symbol");
        return symbol != null && symbol.isEmpty() ? attributes.get("klabel") : symbol;
    }
}
