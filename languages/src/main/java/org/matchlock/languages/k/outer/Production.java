package org.matchlock.languages.k.outer;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One alternative of a syntax declaration. Productions are compared by identity. */
public final class Production implements Sentence {
    private final List<String> parameters;
    private final String sort;
    private final List<Item> items;
    private final String label;
    private final Attributes attributes;
    private final Span span;
    private final List<String> argumentSorts;
    private final boolean token;
    private final boolean bracket;
    private final boolean function;
    private final @Nullable String overloadKey;

    public Production(
            List<String> parameters, String sort, List<Item> items, String label, Attributes attributes, Span span) {
        this.parameters = parameters;
        this.sort = sort;
        this.items = items;
        this.label = label;
        this.attributes = attributes;
        this.span = span;
        this.token = attributes.has("token");
        this.bracket = attributes.has("bracket");
        this.function = attributes.has("function");
        this.overloadKey = attributes.get(attributes.has("overload") ? "overload" : "klabel");
        List<String> sorts = new ArrayList<>();
        for (Item item : items) {
            if (item instanceof Item.NonTerminal argument) {
                sorts.add(argument.sort());
            }
        }
        this.argumentSorts = Collections.unmodifiableList(sorts);
    }

    /** A production of the form {@code name(Sort, ...)}. */
    public static Production call(
            String sort, String name, List<String> sorts, String label, Attributes marks, Span span) {
        List<Item> items = new ArrayList<>(List.of(new Item.Terminal(name), new Item.Terminal("(")));
        for (String argument : sorts) {
            if (items.size() > 2) {
                items.add(new Item.Terminal(","));
            }
            items.add(new Item.NonTerminal(argument));
        }
        items.add(new Item.Terminal(")"));
        return new Production(List.of(), sort, items, label, marks, span);
    }

    public static Production subsort(String lower, String upper, Span span) {
        List<Item> items = List.of(new Item.NonTerminal(lower));
        return new Production(List.of(), upper, items, lower + "<" + upper, Attributes.NONE, span);
    }

    /** The sort parameters, as in {@code syntax {Sort} Sort ::= ...}. */
    public List<String> parameters() {
        return parameters;
    }

    public String sort() {
        return sort;
    }

    public List<Item> items() {
        return items;
    }

    /** The name of the symbol: the one chosen with {@code symbol}, or else the generated one. */
    public String label() {
        return label;
    }

    @Override
    public Attributes attributes() {
        return attributes;
    }

    @Override
    public Span span() {
        return span;
    }

    public List<String> argumentSorts() {
        return argumentSorts;
    }

    public boolean has(String attribute) {
        return attributes.has(attribute);
    }

    /** Whether this only includes one sort in another, and leaves no node in a term. */
    public boolean isSubsort() {
        return items.size() == 1 && argumentSorts.size() == 1 && !has("symbol") && !has("klabel") && !isToken();
    }

    public boolean isToken() {
        return token;
    }

    public boolean isBracket() {
        return bracket;
    }

    public boolean isFunction() {
        return function;
    }

    /** The name that this shares with its overloads, if it has any. */
    public @Nullable String overloadKey() {
        return overloadKey;
    }

    /** Whether terms are built with this production, unlike subsorts, tokens and brackets. */
    public boolean isSymbol() {
        return !isSubsort() && !isToken() && !isBracket() && !sort.equals(Sorts.LAYOUT);
    }

    /** Whether the result sort is itself a parameter, as for {@code #if}. */
    public boolean isPolymorphic() {
        return parameters.contains(sort);
    }

    /** Whether this is the element-and-rest production of a {@code List{...}}. */
    public boolean isListCons() {
        return has("userList") && argumentSorts.size() == 2;
    }

    /** Whether this is the terminator of a {@code List{...}}. */
    public boolean isListEnd() {
        return has("userList") && argumentSorts.isEmpty();
    }

    /** The position of "(" if the shape is terminals and then arguments in parentheses, or -1. */
    public int openingParenthesis() {
        int open = items.size() - Math.max(2, 2 * argumentSorts.size() + 1);
        if (open < 0 || !isTerminal(open, "(") || !isTerminal(items.size() - 1, ")")) {
            return -1;
        }
        for (int i = 0; i < items.size() - 1; i++) {
            boolean fits = i <= open
                    ? items.get(i) instanceof Item.Terminal
                    : (i - open) % 2 == 1 ? items.get(i) instanceof Item.NonTerminal : isTerminal(i, ",");
            if (!fits) {
                return -1;
            }
        }
        return open;
    }

    public boolean isTerminal(int position, String text) {
        return items.get(position) instanceof Item.Terminal terminal
                && terminal.text().equals(text);
    }

    /** The names by which priority and associativity declarations can refer to this production. */
    public List<String> tags() {
        List<String> tags = new ArrayList<>(attributes.words("group"));
        tags.add(label);
        for (String key : List.of("klabel", "overload", Labels.SHORT_LABEL)) {
            String tag = attributes.get(key);
            if (tag != null) {
                tags.add(tag);
            }
        }
        return tags;
    }

    public Production withAttributes(Attributes replacement) {
        return new Production(parameters, sort, items, label, replacement, span);
    }

    /** Replaces sorts, which instantiates any parameters among them. */
    public Production substitute(Map<String, String> sorts) {
        List<Item> replaced = new ArrayList<>();
        for (Item item : items) {
            replaced.add(
                    item instanceof Item.NonTerminal argument
                            ? new Item.NonTerminal(Sorts.substitute(argument.sort(), sorts), argument.name())
                            : item);
        }
        List<String> remaining = new ArrayList<>(parameters);
        remaining.removeAll(sorts.keySet());
        return new Production(remaining, Sorts.substitute(sort, sorts), replaced, label, attributes, span);
    }

    /** The production as it would be declared. */
    @Override
    public String toString() {
        StringBuilder text = new StringBuilder(sort).append(" ::=");
        for (Item item : items) {
            text.append(' ')
                    .append(
                            switch (item) {
                                case Item.Terminal terminal -> '"' + terminal.text() + '"';
                                case Item.RegexTerminal terminal -> "r\"" + terminal.regex() + '"';
                                case Item.NonTerminal argument -> argument.sort();
                            });
        }
        return text.toString();
    }
}
