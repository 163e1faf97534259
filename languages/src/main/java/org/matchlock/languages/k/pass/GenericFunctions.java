package org.matchlock.languages.k.pass;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.matchlock.languages.k.module.Signature;
import org.matchlock.languages.k.module.SortFunctions;
import org.matchlock.languages.k.outer.Production;
import org.matchlock.languages.k.outer.Sorts;
import org.matchlock.languages.k.term.Rule;
import org.matchlock.languages.k.term.Term;
import org.matchlock.languages.k.term.Terms;

/**
 * Makes the equations of a function with sort parameters serve every instance. The function is
 * defined once, over {@code K}, and each call projects the result to the sort it needs.
 */
final class GenericFunctions {
    private final Signature signature;
    private final Map<String, Production> overK = new HashMap<>();

    GenericFunctions(Signature signature, List<Rule> rules) {
        this.signature = signature;
        for (Rule rule : rules) {
            Term.Apply head = rule.head();
            if (head != null
                    && isGeneric(head.production())
                    && !rule.attributes().has("simplification")) {
                Map<String, String> binding = new HashMap<>();
                head.production().parameters().forEach(parameter -> binding.put(parameter, Sorts.K));
                overK.putIfAbsent(head.label(), head.production().substitute(binding));
            }
        }
    }

    private static boolean isGeneric(Production production) {
        return production.isFunction()
                && !production.has("hook")
                && !production.parameters().isEmpty();
    }

    /** The rule must have its one rewrite at the top. */
    Rule specialize(Rule rule) {
        if (overK.isEmpty()) {
            return rule;
        }
        Rule calls = rule.map(part -> Terms.bottomUp(part, this::call));
        Term.Apply head = rule.head();
        if (head == null || !overK.containsKey(head.label()) || !(calls.body() instanceof Term.Rewrite body)) {
            return calls;
        }
        Term left = Terms.is(body.left(), head.label())
                ? body.left()
                : body.left().children().getFirst();
        return calls.withBody(new Term.Rewrite(left, body.right(), body.span()));
    }

    private Term call(Term term) {
        Production general = term instanceof Term.Apply apply ? overK.get(apply.label()) : null;
        if (general == null) {
            return term;
        }
        String sort = signature.sortOf(term);
        Term call = new Term.Apply(general, term.children(), term.span());
        boolean fits = sort.equals(general.sort()) || sort.equals(Sorts.BOTTOM);
        return fits ? call : Terms.apply(SortFunctions.projection(sort), term.span(), call);
    }
}
