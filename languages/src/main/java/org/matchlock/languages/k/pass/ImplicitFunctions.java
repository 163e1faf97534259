package org.matchlock.languages.k.pass;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.matchlock.languages.k.cell.CellDeclaration;
import org.matchlock.languages.k.cell.Configuration;
import org.matchlock.languages.k.module.Signature;
import org.matchlock.languages.k.module.SortFunctions;
import org.matchlock.languages.k.outer.Attributes;
import org.matchlock.languages.k.outer.Production;
import org.matchlock.languages.k.outer.Sorts;
import org.matchlock.languages.k.outer.Span;
import org.matchlock.languages.k.term.Rule;
import org.matchlock.languages.k.term.Term;
import org.matchlock.languages.k.term.Terms;
import org.matchlock.languages.k.term.VariableNames;

/** Writes the equations of sort predicates, projections and cell initialisers, as they are used. */
final class ImplicitFunctions {
    private final Signature signature;
    private final Standard standard;
    private final Configuration configuration;
    private final Set<String> defined = new HashSet<>();

    ImplicitFunctions(Signature signature, Configuration configuration) {
        this.signature = signature;
        this.standard = new Standard(signature);
        this.configuration = configuration;
    }

    /** The equations for the implicit functions in the rule that have none yet. */
    List<Rule> neededBy(Rule rule) {
        List<Rule> equations = new ArrayList<>();
        rule.forEach(term -> {
            if (term instanceof Term.Apply apply) {
                equations.addAll(define(apply.production()));
            }
        });
        return equations;
    }

    List<Rule> define(Production function) {
        if (!function.isFunction() || !defined.add(function.label())) {
            return List.of();
        }
        Attributes attributes = function.attributes();
        String tested = function.label().startsWith("is") ? function.label().substring(2) : "";
        if (signature.sorts().contains(tested) && function.argumentSorts().equals(List.of(Sorts.K))) {
            return predicate(function, tested);
        }
        if (attributes.get("hook", "").equals("KREFLECTION.fresh")) {
            return freshByName(function);
        }
        if (attributes.has("projection")) {
            Term value = new Term.Variable("Value", function.sort(), Span.NONE);
            return List.of(equation(function, value, value, Attributes.NONE));
        }
        Production owner = signature.production(attributes.get("fieldOf", ""));
        if (owner != null) {
            Term.Apply whole = Standard.general(owner, new VariableNames(List.of()));
            Term field = whole.child(Integer.parseInt(attributes.get("field", "0")));
            return List.of(equation(function, whole, field, Attributes.NONE));
        }
        String cell = attributes.get("initializer");
        return cell == null ? List.of() : List.of(initializer(function, configuration.cell(cell)));
    }

    private static List<Rule> predicate(Production predicate, String sort) {
        Span span = Span.NONE;
        Term member = new Term.Variable("Member", sort, span);
        Term other = new Term.Variable("Other", Sorts.K, span);
        Rule yes = equation(predicate, member, Standard.truth(true, span), Attributes.NONE);
        Rule no = equation(predicate, other, Standard.truth(false, span), Attributes.flags("owise"));
        return sort.equals(Sorts.K) ? List.of(yes) : List.of(yes, no);
    }

    /** {@code #fresh("Sort")} is a fresh value, for each sort that has a generator. */
    private List<Rule> freshByName(Production function) {
        List<Rule> equations = new ArrayList<>();
        for (Production generator : signature.productions()) {
            if (generator.has("freshGenerator")) {
                Term value = new Term.Variable("!Value", generator.sort(), Span.NONE);
                equations.add(equation(function, Standard.string(generator.sort(), Span.NONE), value, Attributes.NONE));
            }
        }
        return equations;
    }

    private Rule initializer(Production function, CellDeclaration cell) {
        Span span = cell.span();
        Term inputs = new Term.Variable("Inputs", Sorts.MAP, span);
        Term initial = new FreshValues(signature, configuration).inInitial(cell.initial());
        Term filled = Terms.bottomUp(initial, term -> {
            if (!(term instanceof Term.Variable variable) || !variable.isConfigurationVariable()) {
                return term;
            }
            Term key = new Term.Token(variable.name(), Sorts.CONFIG_VARIABLE, span);
            Term value = standard.apply("Map:lookup", span, inputs, key);
            return Terms.apply(SortFunctions.projection(variable.sort()), span, value);
        });
        List<Term> parameters = function.argumentSorts().isEmpty() ? List.of() : List.of(inputs);
        return Standard.rule(new Term.Apply(function, parameters, span), filled, Attributes.NONE, span);
    }

    private static Rule equation(Production function, Term argument, Term result, Attributes attributes) {
        Span span = function.span();
        return Standard.rule(Terms.apply(function, span, argument), result, attributes, span);
    }
}
