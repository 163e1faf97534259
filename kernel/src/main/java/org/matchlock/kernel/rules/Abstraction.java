package org.matchlock.kernel.rules;

import static org.matchlock.logic.Patterns.and;
import static org.matchlock.logic.Patterns.exists;
import static org.matchlock.logic.Patterns.member;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.matchlock.kernel.proof.Hint;
import org.matchlock.kernel.proof.Rejection;
import org.matchlock.logic.AnyVariable;
import org.matchlock.logic.Application;
import org.matchlock.logic.Binder;
import org.matchlock.logic.FreshNames;
import org.matchlock.logic.Pattern;
import org.matchlock.logic.Patterns;
import org.matchlock.logic.Substitution;
import org.matchlock.logic.Symbol;
import org.matchlock.logic.Variable;

/** A pattern to stand in for a symbol, in terms of variables for the symbol's arguments. */
public record Abstraction(Symbol symbol, List<Variable> parameters, Pattern body) {
    public Abstraction {
        parameters = List.copyOf(parameters);
        Rejection.unless(Set.copyOf(parameters).size() == parameters.size(), "the parameters must be distinct");
        Rejection.unless(body.sort().fits(symbol.resultSort()), "this has not the sort of " + symbol, body);
    }

    static Abstraction of(Hint hint) {
        if (!(hint.pattern(0) instanceof Application head)) {
            throw new Rejection("this is no application", hint.pattern(0));
        }
        return new Abstraction(head.symbol(), variables(head.arguments()), hint.pattern(1));
    }

    static List<Variable> variables(List<Pattern> patterns) {
        List<Variable> variables = new ArrayList<>();
        for (Pattern pattern : patterns) {
            if (!(pattern instanceof Variable variable)) {
                throw new Rejection("this is no variable", pattern);
            }
            variables.add(variable);
        }
        return variables;
    }

    public Pattern head() {
        return new Application(symbol, parameters);
    }

    public Hint toHint() {
        return Hint.of(head(), body);
    }

    /** Replaces each application of the abstractions' symbols, without capture. */
    public static Pattern replace(Pattern pattern, List<Abstraction> abstractions) {
        FreshNames names = FreshNames.avoiding(pattern);
        Map<Symbol, Abstraction> bySymbol = new HashMap<>();
        for (Abstraction abstraction : abstractions) {
            Rejection.unless(
                    bySymbol.put(abstraction.symbol, abstraction) == null, abstraction.symbol + " is replaced twice");
            names.avoid(abstraction.body);
        }
        return replace(pattern, bySymbol, names);
    }

    private static Pattern replace(Pattern pattern, Map<Symbol, Abstraction> bySymbol, FreshNames names) {
        if (pattern instanceof Binder binder) {
            AnyVariable fresh =
                    binder.variable().renamed(names.name(binder.variable().name()));
            return binder.rebind(fresh, replace(binder.instantiate(fresh), bySymbol, names));
        }
        Pattern inner = pattern.map(child -> replace(child, bySymbol, names));
        Abstraction abstraction = inner instanceof Application call ? bySymbol.get(call.symbol()) : null;
        return abstraction == null ? inner : abstraction.at(inner.children(), names);
    }

    /** Applies pointwise, as a symbol does: an argument that is not functional is first narrowed to one element. */
    private Pattern at(List<Pattern> arguments, FreshNames names) {
        List<Pattern> elements = new ArrayList<>();
        List<Variable> chosen = new ArrayList<>();
        List<Pattern> parts = new ArrayList<>();
        for (Pattern argument : arguments) {
            if (Patterns.isFunctional(argument)) {
                elements.add(argument);
            } else {
                chosen.add(names.like(parameters.get(elements.size())));
                elements.add(chosen.getLast());
                parts.add(member(chosen.getLast(), argument));
            }
        }
        parts.add(Substitution.of(parameters, elements).apply(body));
        return exists(chosen, and(parts));
    }
}
