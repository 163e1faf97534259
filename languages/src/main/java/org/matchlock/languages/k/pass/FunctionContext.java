package org.matchlock.languages.k.pass;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.matchlock.languages.k.cell.Configuration;
import org.matchlock.languages.k.outer.Item;
import org.matchlock.languages.k.outer.Production;
import org.matchlock.languages.k.outer.Sentence;
import org.matchlock.languages.k.outer.Span;
import org.matchlock.languages.k.term.Builtins;
import org.matchlock.languages.k.term.Rule;
import org.matchlock.languages.k.term.Term;
import org.matchlock.languages.k.term.Terms;

/** Passes the configuration, as one more argument, to each function that reads cells. */
final class FunctionContext {
    private final String topSort;
    private final Map<String, Production> extended = new HashMap<>();

    /** Finds the functions with {@code [[ ... ]]} rules, and those that call them. */
    FunctionContext(List<Rule> rules, Configuration configuration) {
        this.topSort = configuration.top().sort();
        for (int known = -1; known != extended.size(); ) {
            known = extended.size();
            for (Rule rule : rules) {
                Term.Apply head = rule.head();
                boolean defines = head != null
                        && head.production().isFunction()
                        && !rule.attributes().has("simplification");
                if (head != null && (Terms.is(rule.body(), Builtins.WITH_CONTEXT) || (defines && callsReader(rule)))) {
                    extended.computeIfAbsent(head.label(), _ -> extend(head.production()));
                }
            }
        }
    }

    /** The production as the theory has it. */
    Production declared(Production production) {
        return extended.getOrDefault(production.label(), production);
    }

    Rule thread(Rule rule) {
        if (!callsReader(rule)) {
            return rule;
        }
        Span span = rule.span();
        Term state = new Term.Variable("#Configuration", topSort, span);
        Rule threaded = rule.map(part -> Terms.bottomUp(part, term -> pass(term, state)));
        Term body = threaded.body();
        if (Terms.is(body, Builtins.WITH_CONTEXT)) {
            Term.Rewrite equation = (Term.Rewrite) body.children().getFirst();
            List<Term> arguments = new ArrayList<>(equation.left().children());
            arguments.set(arguments.size() - 1, new Term.As(body.children().getLast(), state, span));
            return threaded.withBody(new Term.Rewrite(equation.left().withChildren(arguments), equation.right(), span));
        }
        if (!(body instanceof Term.Rewrite(Term left, Term right, Span _))) {
            return threaded.withBody(new Term.As(body, state, span));
        }
        if (!rule.isEquation()) {
            return threaded.withBody(new Term.Rewrite(new Term.As(left, state, span), right, span));
        }
        if (rule.kind() == Sentence.Kind.RULE && !Terms.variables(left).containsKey("#Configuration")) {
            throw span.failure("this rule calls a function that reads cells, but has no configuration to give it");
        }
        return threaded;
    }

    boolean callsReader(Term term) {
        return Terms.contains(
                term, t -> t instanceof Term.Apply apply && (extended.containsKey(apply.label()) || isState(apply)));
    }

    private boolean callsReader(Rule rule) {
        return callsReader(new Term.Sequence(rule.parts(), rule.span()));
    }

    private static boolean isState(Term.Apply term) {
        return "KREFLECTION.configuration".equals(term.production().attributes().get("hook"));
    }

    private Term pass(Term term, Term state) {
        if (term instanceof Term.Apply apply && isState(apply)) {
            return state;
        }
        if (term instanceof Term.Apply apply && extended.containsKey(apply.label())) {
            List<Term> arguments = new ArrayList<>(apply.children());
            arguments.add(state);
            return new Term.Apply(declared(apply.production()), arguments, apply.span());
        }
        return term;
    }

    private Production extend(Production function) {
        if (!function.isFunction()) {
            throw function.span().failure("only the rules of a function can have a [[ ... ]] context");
        }
        List<Item> items = new ArrayList<>(function.items());
        items.add(new Item.NonTerminal(topSort));
        return new Production(
                function.parameters(),
                function.sort(),
                items,
                function.label(),
                function.attributes(),
                function.span());
    }
}
