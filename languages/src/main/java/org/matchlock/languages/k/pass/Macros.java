package org.matchlock.languages.k.pass;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.matchlock.languages.k.module.Signature;
import org.matchlock.languages.k.outer.Attributes;
import org.matchlock.languages.k.outer.Span;
import org.matchlock.languages.k.term.Builtins;
import org.matchlock.languages.k.term.Rule;
import org.matchlock.languages.k.term.Term;
import org.matchlock.languages.k.term.Terms;

/** Expands macros in rules and programs, and folds aliases back in results. */
public final class Macros {
    private static final int MAX_NESTING = 100_000;

    private final Signature signature;
    private final Map<String, List<Rule>> byHead = new HashMap<>();
    private int expansions;
    private int nesting;

    /** Each rule must have its one rewrite at the top. */
    Macros(Signature signature, List<Rule> rules) {
        this.signature = signature;
        List<Rule> ordered = new ArrayList<>(rules);
        ordered.sort(Comparator.comparingInt(Rule::priority));
        for (Rule rule : ordered) {
            String head = headOf(rule.body().children().getFirst());
            byHead.computeIfAbsent(head, _ -> new ArrayList<>()).add(rule);
        }
    }

    /** The aliases from right to left. */
    Macros reversedAliases() {
        List<Rule> reversed = new ArrayList<>();
        for (List<Rule> rules : byHead.values()) {
            for (Rule rule : rules) {
                Attributes marks = marks(rule);
                if (marks.has("alias") || marks.has("alias-rec")) {
                    Term body = rule.body().withChildren(rule.body().children().reversed());
                    reversed.add(rule.withBody(body).withAttributes(marks.only("alias", "alias-rec")));
                }
            }
        }
        return new Macros(signature, reversed);
    }

    /** Whether the term is a macro that may expand to alternatives or to unnamed parts. */
    boolean isInexact(Term.Apply term) {
        return isInexact(term, new HashSet<>());
    }

    private boolean isInexact(Term term, Set<String> visited) {
        if (!(term instanceof Term.Apply apply) || !visited.add(apply.label())) {
            return false;
        }
        for (Rule rule : byHead.getOrDefault(apply.label(), List.of())) {
            Term right = rule.body().children().getLast();
            Set<String> bound =
                    Terms.variables(rule.body().children().getFirst()).keySet();
            if (!bound.containsAll(Terms.variables(right).keySet())
                    || Terms.contains(right, inner -> isInexact(inner, visited))) {
                return true;
            }
        }
        return apply.label().equals(Builtins.OR);
    }

    public Term expand(Term term) {
        nesting = 0;
        return byHead.isEmpty() ? term : Terms.bottomUp(term, node -> expandTop(node, List.of()));
    }

    /** Expands a term whose children are done. A macro does not apply within its own expansion. */
    private Term expandTop(Term term, List<Rule> active) {
        for (Rule rule : byHead.getOrDefault(headOf(term), List.of())) {
            Map<String, Term> bindings = new HashMap<>();
            if (!isAmong(rule, active)
                    && match(rule.body().children().getFirst(), term, bindings)
                    && holds(rule.requires(), bindings)) {
                return expansion(rule, bindings, active, term.span());
            }
        }
        return term;
    }

    private Term expansion(Rule rule, Map<String, Term> bindings, List<Rule> active, Span place) {
        if (++nesting > MAX_NESTING) {
            throw rule.span().failure("this macro expands without end");
        }
        List<Rule> inner = new ArrayList<>(active);
        if (!marks(rule).has("macro-rec") && !marks(rule).has("alias-rec")) {
            inner.add(rule);
        }
        Term result = instantiate(rule.body().children().getLast(), bindings, inner, place);
        nesting--;
        return result;
    }

    private Term instantiate(Term template, Map<String, Term> bindings, List<Rule> active, Span place) {
        if (template instanceof Term.Variable variable) {
            String stem = variable.isExistential() ? "?_Gen-" : "_Gen-";
            return bindings.computeIfAbsent(
                    variable.name(), _ -> new Term.Variable(stem + expansions++, variable.sort(), place));
        }
        return expandTop(Terms.mapChildren(template, child -> instantiate(child, bindings, active, place)), active);
    }

    private boolean match(Term pattern, Term subject, Map<String, Term> bindings) {
        Term term = subject instanceof Term.Sequence && subject.children().size() == 1
                ? subject.children().getFirst()
                : subject;
        if (pattern instanceof Term.Variable variable) {
            Term earlier = bindings.putIfAbsent(variable.name(), term);
            return earlier != null ? Terms.same(earlier, term) : hasSort(term, variable.sort());
        }
        if (!Terms.sameNode(pattern, term) && !areOverloads(pattern, term)) {
            return false;
        }
        for (int i = 0; i < pattern.children().size(); i++) {
            if (!match(pattern.children().get(i), term.children().get(i), bindings)) {
                return false;
            }
        }
        return true;
    }

    private boolean hasSort(Term term, String sort) {
        return signature.order().isSubsort(signature.sortOf(term), sort)
                || signature.order().isSubsort(signature.sortOf(signature.leastOverloads(term)), sort);
    }

    private boolean areOverloads(Term a, Term b) {
        return a instanceof Term.Apply x
                && b instanceof Term.Apply y
                && (signature.overloads().isBelow(x.production(), y.production())
                        || signature.overloads().isBelow(y.production(), x.production()));
    }

    /** A macro's condition can only be a conjunction of sort checks. */
    private boolean holds(@Nullable Term condition, Map<String, Term> bindings) {
        if (!(condition instanceof Term.Apply apply)) {
            return condition == null
                    || (condition instanceof Term.Token token && token.text().equals("true"));
        }
        String sort = apply.production().attributes().get("predicate");
        if (sort != null) {
            return hasSort(Terms.substitute(apply.child(0), bindings), sort);
        }
        if (!apply.label().equals("_andBool_")) {
            throw apply.span().failure("the condition of a macro can only check sorts");
        }
        return holds(apply.child(0), bindings) && holds(apply.child(1), bindings);
    }

    private static Attributes marks(Rule rule) {
        Term.Apply head = rule.head();
        return head == null || rule.attributes().isMacro()
                ? rule.attributes()
                : head.production().attributes();
    }

    private static String headOf(Term term) {
        return term instanceof Term.Apply apply ? apply.label() : term instanceof Term.Token token ? token.text() : "";
    }

    private static boolean isAmong(Rule rule, List<Rule> rules) {
        for (Rule other : rules) {
            if (Terms.same(other.body(), rule.body())) {
                return true;
            }
        }
        return false;
    }
}
