package org.matchlock.languages.k.pass;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.matchlock.languages.k.module.Signature;
import org.matchlock.languages.k.outer.Attributes;
import org.matchlock.languages.k.outer.Production;
import org.matchlock.languages.k.outer.Sorts;
import org.matchlock.languages.k.outer.Span;
import org.matchlock.languages.k.term.Builtins;
import org.matchlock.languages.k.term.Rule;
import org.matchlock.languages.k.term.Term;
import org.matchlock.languages.k.term.Terms;

/** Lifts {@code #fun}, {@code #let} and {@code :=K} into functions with equations of their own. */
final class LocalFunctions {
    private final Signature signature;
    private final Standard standard;
    private int count;

    LocalFunctions(Signature signature) {
        this.signature = signature;
        this.standard = new Standard(signature);
    }

    /** The rule, followed by the equations of the functions lifted out of it. */
    List<Rule> lift(Rule rule) {
        List<Rule> rules = new ArrayList<>();
        Rule lifted = rule.map(part -> Terms.bottomUp(part, term -> lift(term, rule, rules)));
        rules.addFirst(lifted);
        return rules;
    }

    private Term lift(Term term, Rule owner, List<Rule> into) {
        if (!(term instanceof Term.Apply apply) || !Builtins.bindsFirstArgument(apply.label())) {
            return term;
        }
        Term first = apply.child(0);
        Term second = apply.child(1);
        return switch (apply.label()) {
            case Builtins.FUN -> function(Terms.left(first), Terms.right(first), second, owner, into);
            case Builtins.FUN_TO -> function(first, second, apply.child(2), owner, into);
            case Builtins.LET -> function(first, apply.child(2), second, owner, into);
            case Builtins.MATCHES -> matches(first, second, owner, into);
            default -> standard.not(matches(first, second, owner, into));
        };
    }

    private Term function(Term pattern, Term result, Term argument, Rule owner, List<Rule> into) {
        Map<String, Term.Variable> captured = Terms.variables(result);
        captured.keySet().removeAll(Terms.variables(pattern).keySet());
        List<String> sorts = new ArrayList<>(List.of(argumentSort(pattern, argument)));
        List<Term> parameters = new ArrayList<>(List.of(pattern));
        Map<String, Term> plain = new HashMap<>();
        for (Term.Variable variable : captured.values()) {
            // Inside the function, a fresh or existential variable is an ordinary parameter.
            boolean marked = variable.isFresh() || variable.isExistential();
            String name = marked ? "Outer-" + parameters.size() : variable.name();
            parameters.add(new Term.Variable(name, variable.sort(), variable.span()));
            plain.put(variable.name(), parameters.getLast());
            sorts.add(variable.sort());
        }
        Production function = declare(signature.sortOf(result), sorts, Attributes.NONE, pattern.span());
        Term head = new Term.Apply(function, parameters, pattern.span());
        into.add(equation(head, Terms.substitute(result, plain), Attributes.NONE, owner));
        List<Term> arguments = new ArrayList<>(List.of(argument));
        arguments.addAll(captured.values());
        return new Term.Apply(function, arguments, pattern.span());
    }

    private Term matches(Term pattern, Term subject, Rule owner, List<Rule> into) {
        Span span = pattern.span();
        String sort = argumentSort(pattern, subject);
        Production test = declare(Sorts.BOOL, List.of(sort), Attributes.flags("total"), span);
        Term other = Terms.apply(test, span, new Term.Variable("_Gen0", sort, span));
        into.add(equation(Terms.apply(test, span, pattern), Standard.truth(true, span), Attributes.NONE, owner));
        into.add(equation(other, Standard.truth(false, span), Attributes.flags("owise"), owner));
        return Terms.apply(test, span, subject);
    }

    private String argumentSort(Term pattern, Term argument) {
        String sort = signature.join(signature.sortOf(pattern), signature.sortOf(argument));
        return sort.equals(Sorts.BOTTOM) ? Sorts.K : sort;
    }

    private Production declare(String result, List<String> sorts, Attributes more, Span span) {
        String label = "#lambda" + count++ + "__";
        Attributes attributes = Attributes.flags("function", "generated").withAll(more);
        return Production.call(result.equals(Sorts.BOTTOM) ? Sorts.K : result, label, sorts, label, attributes, span);
    }

    private static Rule equation(Term left, Term right, Attributes attributes, Rule owner) {
        return owner.derive(new Term.Rewrite(left, right, owner.span()), attributes);
    }
}
