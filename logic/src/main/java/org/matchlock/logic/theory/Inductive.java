package org.matchlock.logic.theory;

import java.util.List;
import java.util.Set;
import org.matchlock.logic.Application;
import org.matchlock.logic.IllSorted;
import org.matchlock.logic.Pattern;
import org.matchlock.logic.Substitution;
import org.matchlock.logic.Symbol;
import org.matchlock.logic.Variable;
import org.matchlock.logic.Variables;

/** A symbol that denotes the least solution of {@code symbol(parameters) = body}, together with those it calls back. */
public record Inductive(Symbol symbol, List<Variable> parameters, Pattern body) {
    public Inductive {
        parameters = List.copyOf(parameters);
        Symbol.Kind kind = symbol.kind();
        if ((kind != Symbol.Kind.RELATION && kind != Symbol.Kind.PREDICATE)
                || !symbol.laws().isNone()) {
            throw new IllSorted(symbol + " is inductive, so it must be a plain symbol or a predicate");
        }
        if (!parameters.stream().map(Variable::sort).toList().equals(symbol.argumentSorts())
                || Set.copyOf(parameters).size() != parameters.size()
                || !body.sort().fits(symbol.resultSort())) {
            throw new IllSorted("the definition of " + symbol + " does not fit its sorts");
        }
        if (!parameters.containsAll(Variables.freeOfAnyKind(body))) {
            throw new IllSorted("the definition of " + symbol + " has a free variable that is no parameter");
        }
    }

    /** The symbol applied to its parameters. */
    public Pattern head() {
        return new Application(symbol, parameters);
    }

    /** The body at these arguments. It equals the application only if they are functional. */
    public Pattern unfold(List<? extends Pattern> arguments) {
        return Substitution.of(parameters, arguments).apply(body);
    }
}
