package org.matchlock.languages.k.term;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.matchlock.languages.k.outer.Production;
import org.matchlock.languages.k.outer.Span;

/** Construction, traversal and comparison of terms. */
public final class Terms {
    private Terms() {}

    public static Term.Apply apply(Production production, Span span, Term... arguments) {
        return new Term.Apply(production, List.of(arguments), span);
    }

    /** The items in sequence, with nested sequences spliced in. */
    public static Term.Sequence sequence(List<Term> items, Span span) {
        List<Term> flat = new ArrayList<>();
        for (Term item : items) {
            flat.addAll(item instanceof Term.Sequence ? item.children() : List.of(item));
        }
        return new Term.Sequence(flat, span);
    }

    /** The cells side by side, with nested bags spliced in. */
    public static Term.Bag bag(List<Term> items, Span span) {
        List<Term> flat = new ArrayList<>();
        for (Term item : items) {
            flat.addAll(bagItems(item));
        }
        return new Term.Bag(flat, span);
    }

    public static List<Term> bagItems(Term term) {
        return term instanceof Term.Bag ? term.children() : List.of(term);
    }

    public static boolean is(Term term, String label) {
        return term instanceof Term.Apply apply && apply.label().equals(label);
    }

    /** Replaces each child, and keeps the node itself if none changed. */
    @SuppressWarnings("ReferenceEquality") // Identity is what tells that nothing changed.
    public static Term mapChildren(Term term, UnaryOperator<Term> change) {
        List<Term> children = term.children();
        List<Term> changed = null;
        for (int i = 0; i < children.size(); i++) {
            Term child = change.apply(children.get(i));
            if (child != children.get(i)) {
                changed = changed == null ? new ArrayList<>(children) : changed;
                changed.set(i, child);
            }
        }
        return changed == null ? term : term.withChildren(changed);
    }

    /** Applies the change to every node, children first. */
    public static Term bottomUp(Term term, UnaryOperator<Term> change) {
        return change.apply(mapChildren(term, child -> bottomUp(child, change)));
    }

    /** Visits every node, parents first. */
    public static void forEach(Term term, Consumer<Term> visitor) {
        visitor.accept(term);
        for (Term child : term.children()) {
            forEach(child, visitor);
        }
    }

    public static boolean contains(Term term, Predicate<Term> test) {
        if (test.test(term)) {
            return true;
        }
        for (Term child : term.children()) {
            if (contains(child, test)) {
                return true;
            }
        }
        return false;
    }

    public static boolean hasRewrite(Term term) {
        return contains(term, node -> node instanceof Term.Rewrite);
    }

    /** The variables by name, in order of first occurrence. */
    public static Map<String, Term.Variable> variables(Term term) {
        Map<String, Term.Variable> variables = new LinkedHashMap<>();
        forEach(term, node -> {
            if (node instanceof Term.Variable variable) {
                variables.putIfAbsent(variable.name(), variable);
            }
        });
        return variables;
    }

    public static Term substitute(Term term, Map<String, ? extends Term> values) {
        if (term instanceof Term.Variable variable) {
            Term value = values.get(variable.name());
            return value == null ? term : value;
        }
        return mapChildren(term, child -> substitute(child, values));
    }

    /** The term before its rewrites. */
    public static Term left(Term term) {
        return term instanceof Term.Rewrite rewrite ? left(rewrite.left()) : mapChildren(term, Terms::left);
    }

    /** The term after its rewrites. An unchanged {@code #as} pattern is replaced by its alias. */
    public static Term right(Term term) {
        if (term instanceof Term.As as) {
            return hasRewrite(as.pattern()) ? right(as.pattern()) : as.alias();
        }
        return term instanceof Term.Rewrite rewrite ? right(rewrite.right()) : mapChildren(term, Terms::right);
    }

    /** Structural equality, whatever the positions. */
    @SuppressWarnings("ReferenceEquality") // Shared subterms need no descent.
    public static boolean same(Term a, Term b) {
        if (a == b) {
            return true;
        }
        if (!sameNode(a, b)) {
            return false;
        }
        for (int i = 0; i < a.children().size(); i++) {
            if (!same(a.children().get(i), b.children().get(i))) {
                return false;
            }
        }
        return true;
    }

    /** Whether the two terms differ at most in their children. */
    public static boolean sameNode(Term a, Term b) {
        if (a.getClass() != b.getClass() || a.children().size() != b.children().size()) {
            return false;
        }
        if (a instanceof Term.Apply x && b instanceof Term.Apply y) {
            return x.label().equals(y.label())
                    && x.production().sort().equals(y.production().sort())
                    && x.production().argumentSorts().equals(y.production().argumentSorts());
        }
        if (a instanceof Term.Token x && b instanceof Term.Token y) {
            return x.text().equals(y.text()) && x.sort().equals(y.sort());
        }
        if (a instanceof Term.Variable x && b instanceof Term.Variable y) {
            return x.name().equals(y.name()) && x.sort().equals(y.sort());
        }
        if (a instanceof Term.Cell x && b instanceof Term.Cell y) {
            return x.name().equals(y.name()) && x.openLeft() == y.openLeft() && x.openRight() == y.openRight();
        }
        return true;
    }
}
