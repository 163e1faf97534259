package org.matchlock.prover.smt;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An s-expression of a solver's output: an atom, or a list, whose atom is empty. */
record Sexp(String atom, List<Sexp> items) {
    static final Sexp TRUE = of("true");
    static final Sexp FALSE = of("false");

    static Sexp of(String atom) {
        return new Sexp(atom, List.of());
    }

    static Sexp of(boolean truth) {
        return truth ? TRUE : FALSE;
    }

    /** The first expression of the text. Unbalanced text gives what there is of it. */
    static Sexp parse(String text) {
        Deque<List<Sexp>> open = new ArrayDeque<>();
        List<Sexp> current = new ArrayList<>();
        for (int i = 0; i < text.length(); ) {
            char next = text.charAt(i);
            int end = i + 1;
            if (next == '(') {
                open.push(current);
                current = new ArrayList<>();
            } else if (next == ')' && !open.isEmpty()) {
                Sexp closed = new Sexp("", current);
                current = open.pop();
                current.add(closed);
            } else if (!Character.isWhitespace(next)) {
                String stops = next == ';' ? "\n" : "() \n\r\t";
                while (end < text.length() && stops.indexOf(text.charAt(end)) < 0) {
                    end++;
                }
                if (next != ';') {
                    current.add(of(text.substring(i, end)));
                }
            }
            i = end;
        }
        return current.isEmpty() ? new Sexp("", current) : current.get(0);
    }

    boolean isAtom() {
        return !atom.isEmpty();
    }

    /** The atom, or the first item's. */
    String head() {
        return items.isEmpty() ? atom : items.get(0).atom;
    }

    List<Sexp> arguments() {
        return items.isEmpty() ? items : items.subList(1, items.size());
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Sexp that && atom.equals(that.atom) && items.equals(that.items);
    }

    @Override
    public int hashCode() {
        return 31 * atom.hashCode() + items.hashCode();
    }
}
