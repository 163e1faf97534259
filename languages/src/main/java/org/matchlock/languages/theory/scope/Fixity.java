package org.matchlock.languages.theory.scope;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.matchlock.languages.theory.outline.Names;
import org.matchlock.logic.Attributes;
import org.matchlock.logic.Symbol;

/**
 * How an operator is written: its name, whose underscores are the places of its arguments, and how it groups.
 *
 * @param precedence higher binds tighter; the logical connectives are below zero
 * @param listed whether the last place takes a list with commas
 */
public record Fixity(String name, boolean mixfix, int precedence, Grouping grouping, boolean listed) {
    /** The precedence of an operator that binds tighter than the connectives, and is otherwise unrelated. */
    public static final int UNRANKED = Integer.MAX_VALUE;

    public static final String HOLE = "_";

    /** Which way a chain of operators of one precedence groups. */
    public enum Grouping {
        /** Either way, so a chain is ambiguous unless sorts decide. */
        OPEN,
        LEFT,
        RIGHT,
        /** Neither way, so a chain is an error. */
        NONE
    }

    /** The fixity {@code name(a, b)}. */
    public static Fixity prefix(String name) {
        return new Fixity(name, false, UNRANKED, Grouping.OPEN, false);
    }

    public static Fixity mixfix(String name, int precedence, Grouping grouping) {
        return new Fixity(name, true, precedence, grouping, false);
    }

    /** What a declaration's name and attributes say. A name whose holes do not fit the arity is a prefix. */
    public static Fixity of(String name, int arity, Attributes attributes) {
        boolean symbolic = arity > 0 || !(Names.isPlain(name) || Names.isNumeral(name));
        if (!symbolic || holes(name) != arity || name.equals(HOLE) || attributes.has("prefix") || !isWritable(name)) {
            return prefix(name);
        }
        Grouping grouping = Grouping.OPEN;
        if (attributes.has("right")) {
            grouping = Grouping.RIGHT;
        } else if (attributes.has("nonassoc")) {
            grouping = Grouping.NONE;
        } else if (attributes.has("left") || attributes.has("assoc")) {
            grouping = Grouping.LEFT;
        }
        String precedence = attributes.get("prec").orElse("");
        return mixfix(name, isPrecedence(precedence) ? Integer.parseInt(precedence) : UNRANKED, grouping);
    }

    public static Fixity of(Symbol symbol) {
        return of(symbol.name(), symbol.argumentSorts().size(), symbol.attributes());
    }

    public static boolean isPrecedence(String text) {
        return Names.isNumeral(text) && text.length() <= 6;
    }

    public static int holes(String name) {
        return name.length() - name.replace(HOLE, "").length();
    }

    private static boolean isWritable(String name) {
        return !name.isEmpty()
                && !name.contains(" ")
                && !name.contains("`")
                && !name.contains("//")
                && !name.contains("/*");
    }

    /** The tokens and {@link #HOLE}s of a mixfix name. Each bracket and comma is a token of its own. */
    public List<String> pieces() {
        List<String> pieces = new ArrayList<>();
        int start = 0;
        for (int i = 0; i <= name.length(); i++) {
            if (i == name.length() || "_()[]{},".indexOf(name.charAt(i)) >= 0) {
                if (start < i) {
                    pieces.add(name.substring(start, i));
                }
                if (i < name.length()) {
                    pieces.add(name.substring(i, i + 1));
                }
                start = i + 1;
            }
        }
        return pieces;
    }

    public boolean opensLeft() {
        return mixfix && name.startsWith(HOLE);
    }

    public boolean opensRight() {
        return mixfix && name.endsWith(HOLE);
    }

    /** The precedence that this operator is sure to reach. */
    public int leastPrecedence() {
        return precedence == UNRANKED ? 0 : precedence;
    }

    /** Whether the other operator needs brackets as the first argument of this one. */
    public boolean forbidsLeft(Fixity child) {
        // A block ends in a bracket, but it groups as the plain arrow does.
        boolean open = child.opensRight() || (child.listed && child.opensLeft());
        return opensLeft() && open && forbids(child, Grouping.RIGHT);
    }

    /** Whether the other operator needs brackets as the last argument of this one. */
    public boolean forbidsRight(Fixity child) {
        return opensRight() && child.opensLeft() && forbids(child, Grouping.LEFT);
    }

    private boolean forbids(Fixity child, Grouping away) {
        boolean peers = precedence == child.precedence && (precedence != UNRANKED || name.equals(child.name));
        return child.precedence < leastPrecedence()
                || (peers && grouping == child.grouping && (grouping == away || grouping == Grouping.NONE));
    }

    // Written out because the generated ones are linked at run time, which slows start-up.
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Fixity that
                && name.equals(that.name)
                && mixfix == that.mixfix
                && precedence == that.precedence
                && grouping == that.grouping
                && listed == that.listed;
    }

    @Override
    public int hashCode() {
        return name.hashCode();
    }
}
