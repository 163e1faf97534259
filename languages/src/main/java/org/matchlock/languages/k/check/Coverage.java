package org.matchlock.languages.k.check;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.matchlock.languages.k.module.Signature;
import org.matchlock.languages.k.outer.Item;
import org.matchlock.languages.k.outer.Production;
import org.matchlock.languages.k.outer.Sorts;
import org.matchlock.languages.k.outer.Span;
import org.matchlock.languages.k.term.Rule;
import org.matchlock.languages.k.term.Term;

/**
 * Warns of arguments for which a {@code total} function has no rule, by Maranget's algorithm ("Warnings for pattern
 * matching", 2007). Conditions and collection patterns are taken to match everything, so each gap found is a real one.
 */
final class Coverage {
    private static final int MAX_STEPS = 20_000;
    private static final Term.Variable ANYTHING = new Term.Variable("_", Sorts.K, Span.NONE);

    /** One way to build a term: a constructor, a Boolean, or any other value of a sort. */
    private record Shape(String sort, @Nullable Production constructor, String text) {
        List<String> argumentSorts() {
            return constructor == null ? List.of() : constructor.argumentSorts();
        }
    }

    private final Signature signature;
    private final Report report;
    private final Map<String, List<List<Term>>> rowsByLabel = new HashMap<>();
    private int steps;
    private boolean isApproximate;

    Coverage(Signature signature, List<Rule> rules, Report report) {
        this.signature = signature;
        this.report = report;
        for (Rule rule : rules) {
            Term.Apply head = rule.head();
            if (head != null && rule.isEquation() && !rule.attributes().has("simplification")) {
                rowsByLabel
                        .computeIfAbsent(head.label(), _ -> new ArrayList<>())
                        .add(head.children());
            }
        }
    }

    void check() {
        for (Production function : signature.productions()) {
            List<List<Term>> rows = rowsByLabel.get(function.label());
            if (rows != null
                    && function.has("total")
                    && !function.has("hook")
                    && function.parameters().isEmpty()
                    && Checks.isWrittenByUser(function)) {
                steps = 0;
                List<String> gap = missing(rows, function.argumentSorts());
                if (gap != null) {
                    report.warning(
                            function.span(),
                            "non-exhaustive-match",
                            "this function is marked 'total', but no rule matches " + spell(function, gap));
                }
            }
        }
    }

    /** Whether the rows, which must bind each variable once, certainly match all arguments of these sorts. */
    boolean isExhaustive(List<List<Term>> rows, List<String> sorts) {
        steps = 0;
        isApproximate = false;
        return missing(rows, sorts) == null && !isApproximate && steps <= MAX_STEPS;
    }

    /** Arguments that no row matches, or null if there are none. */
    private @Nullable List<String> missing(List<List<Term>> rows, List<String> sorts) {
        if (rows.isEmpty()) {
            return Collections.nCopies(sorts.size(), "_");
        }
        if (sorts.isEmpty() || ++steps > MAX_STEPS) {
            return null;
        }
        String sort = sorts.getFirst();
        boolean isUnconstrained = rows.stream()
                .allMatch(row -> simplified(row.getFirst()) instanceof Term.Variable variable
                        && signature.order().isSubsort(sort, variable.sort()));
        for (Shape shape : isUnconstrained ? List.of(new Shape(sort, null, "_")) : shapes(sort)) {
            List<String> found = missing(specialise(rows, shape), joined(shape.argumentSorts(), sorts));
            if (found != null) {
                int arity = shape.argumentSorts().size();
                Production constructor = shape.constructor();
                String first = constructor == null ? shape.text() : spell(constructor, found.subList(0, arity));
                return Stream.concat(Stream.of(first), found.stream().skip(arity))
                        .toList();
            }
        }
        return null;
    }

    private List<Shape> shapes(String sort) {
        List<Shape> shapes = new ArrayList<>();
        isApproximate |= sort.equals(Sorts.K) || sort.equals(Sorts.ITEM);
        for (Production production : signature.productions()) {
            if (production.isSymbol() && signature.order().isSubsort(production.sort(), sort)) {
                if (isFree(production)) {
                    shapes.add(new Shape(production.sort(), production, ""));
                } else {
                    isApproximate |= !production.isFunction() || production.has("assoc");
                }
            }
        }
        for (String lower : signature.sorts()) {
            if (signature.attributes(lower).has("token") && signature.order().isSubsort(lower, sort)) {
                for (String text : lower.equals(Sorts.BOOL) ? List.of("true", "false") : List.of("_:" + lower)) {
                    shapes.add(new Shape(lower, null, text));
                }
            }
        }
        return shapes;
    }

    /** Whether the production builds terms that no equation or overload identifies with others. */
    private boolean isFree(Production production) {
        return production.isSymbol()
                && !production.isFunction()
                && !production.attributes().isMacro()
                && production.parameters().isEmpty()
                && !production.has("generated")
                && !production.has("overload")
                && (production.has("symbol") || !production.has("klabel"))
                && !Sorts.isAuxiliary(production.sort())
                && !rowsByLabel.containsKey(production.label());
    }

    /** The rows that match the shape, with its arguments in place of their first pattern. */
    private List<List<Term>> specialise(List<List<Term>> rows, Shape shape) {
        List<List<Term>> kept = new ArrayList<>();
        for (List<Term> row : rows) {
            Term first = simplified(row.getFirst());
            Production constructor = shape.constructor();
            if (first instanceof Term.Variable variable && signature.order().isSubsort(shape.sort(), variable.sort())) {
                kept.add(joined(Collections.nCopies(shape.argumentSorts().size(), ANYTHING), row));
            } else if (first instanceof Term.Apply apply
                    ? constructor != null && apply.label().equals(constructor.label())
                    : first instanceof Term.Token token && token.text().equals(shape.text())) {
                kept.add(joined(first.children(), row));
            }
        }
        return kept;
    }

    /** The pattern as a variable, a literal or a free constructor, matching at least what it did. */
    private Term simplified(Term pattern) {
        if (pattern instanceof Term.As || pattern instanceof Term.Rewrite) {
            return simplified(pattern.children().getFirst());
        }
        boolean isUnderstood = pattern instanceof Term.Variable
                || (pattern instanceof Term.Token token
                        && signature.attributes(token.sort()).has("hook"))
                || (pattern instanceof Term.Apply apply && isFree(apply.production()));
        isApproximate |= !isUnderstood;
        return isUnderstood ? pattern : ANYTHING;
    }

    /** The list with its first element replaced by several. */
    private static <T> List<T> joined(List<? extends T> front, List<T> list) {
        List<T> result = new ArrayList<>(front);
        result.addAll(list.subList(1, list.size()));
        return result;
    }

    private static String spell(Production production, List<String> arguments) {
        StringJoiner text = new StringJoiner(" ");
        Iterator<String> next = arguments.iterator();
        for (Item item : production.items()) {
            text.add(
                    item instanceof Item.Terminal terminal
                            ? terminal.text()
                            : item instanceof Item.NonTerminal ? next.next() : "_");
        }
        return text.toString();
    }
}
