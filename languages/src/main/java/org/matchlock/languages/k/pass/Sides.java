package org.matchlock.languages.k.pass;

import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.matchlock.languages.k.module.Signature;
import org.matchlock.languages.k.outer.Sorts;
import org.matchlock.languages.k.term.Builtins;
import org.matchlock.languages.k.term.Rule;
import org.matchlock.languages.k.term.Term;
import org.matchlock.languages.k.term.Terms;
import org.matchlock.languages.k.term.VariableNames;

/** Moves a rule's rewrites to the top, so that it has one left side and one right side. */
final class Sides {
    private final Signature signature;
    private final Predicate<Term.Apply> isInexact;
    private final VariableNames names;

    /** An inexact pattern does not say what it matched, so it cannot be rebuilt on the right. */
    Sides(Signature signature, Predicate<Term.Apply> isInexact, VariableNames names) {
        this.signature = signature;
        this.isInexact = isInexact;
        this.names = names;
    }

    Rule separate(Rule rule) {
        Term body = rule.body();
        if (Terms.is(body, Builtins.WITH_CONTEXT)) {
            Term inner = separate(body.children().getFirst());
            return rule.withBody(
                    body.withChildren(List.of(inner, body.children().getLast())));
        }
        return rule.withBody(separate(body));
    }

    private Term separate(Term body) {
        Term named = nameInexact(body, Sorts.K);
        return new Term.Rewrite(Terms.left(named), Terms.right(named), body.span());
    }

    private Term nameInexact(Term term, String expected) {
        if (term instanceof Term.Rewrite || (term instanceof Term.As && !Terms.hasRewrite(term))) {
            return term;
        }
        if (term instanceof Term.Apply apply && isInexact.test(apply) && !Terms.hasRewrite(term)) {
            String sort = signature.sortOf(term);
            sort = signature.order().isSubsort(sort, expected) ? sort : expected;
            return new Term.As(term, names.variable("_Gen", sort, term.span()), term.span());
        }
        List<String> sorts = switch (term) {
            case Term.Apply apply
            when apply.production().parameters().isEmpty() -> apply.production().argumentSorts();
            case Term.Cell cell
            when !cell.production().has("parentCell") -> cell.production().argumentSorts();
            default -> List.of();
        };
        Iterator<String> next = sorts.iterator();
        return Terms.mapChildren(term, child -> nameInexact(child, next.hasNext() ? next.next() : Sorts.K));
    }

    /** A variable in front of others in a matched computation stands for one item. */
    static Rule narrowItems(Rule rule, Term matched) {
        Map<String, Term> narrowed = new HashMap<>();
        Terms.forEach(matched, term -> {
            for (int i = 0; term instanceof Term.Sequence && i < term.children().size() - 1; i++) {
                Term item = term.children().get(i);
                for (Term part : item instanceof Term.As ? item.children() : List.of(item)) {
                    if (part instanceof Term.Variable variable
                            && variable.sort().equals(Sorts.K)) {
                        narrowed.put(variable.name(), variable.withSort(Sorts.ITEM));
                    }
                }
            }
        });
        return narrowed.isEmpty() ? rule : rule.map(term -> Terms.substitute(term, narrowed));
    }
}
