package org.matchlock.logic;

import static org.matchlock.logic.Patterns.apply;
import static org.matchlock.logic.Patterns.ceil;
import static org.matchlock.logic.Patterns.equal;

import java.util.ArrayList;
import java.util.List;

/** What a symbol's declaration says of it, as patterns. */
public final class SymbolLaws {
    private SymbolLaws() {}

    /** Totality, associativity, commutativity and unit, as far as they are declared. */
    public static List<Pattern> of(Symbol symbol) {
        List<Pattern> laws = new ArrayList<>();
        if (symbol.kind() == Symbol.Kind.TOTAL) {
            laws.add(ceil(onVariables(symbol)));
        }
        if (symbol.laws().isNone()) {
            return laws;
        }
        Variable x = new Variable("x", symbol.argumentSort(0));
        Variable y = x.renamed("y");
        Variable z = x.renamed("z");
        Symbol unit = symbol.laws().unit();
        if (symbol.laws().associative()) {
            laws.add(equal(
                    apply(symbol, unflattened(apply(symbol, x, y)), z),
                    apply(symbol, x, unflattened(apply(symbol, y, z)))));
        }
        if (symbol.laws().commutative()) {
            laws.add(equal(apply(symbol, x, y), apply(symbol, y, x)));
        }
        if (unit != null) {
            laws.add(equal(apply(symbol, apply(unit), x), x));
            laws.add(equal(apply(symbol, x, apply(unit)), x));
        }
        return laws;
    }

    /** The application with two arguments, grouped to the right, if its symbol is associative. */
    public static Application grouped(Application application) {
        List<Pattern> operands = application.arguments();
        if (!application.symbol().laws().associative() || operands.size() == 2) {
            return application;
        }
        return new Application(
                application.symbol(),
                List.of(operands.get(0), unflattened(application.withChildren(operands.subList(1, operands.size())))));
    }

    /** A conjunction of one operand means the same as the operand, and keeps it apart from its neighbours. */
    private static Pattern unflattened(Pattern operand) {
        return new And(List.of(operand));
    }

    /** The symbol applied to distinct variables. */
    public static Application onVariables(Symbol symbol) {
        List<Variable> variables = new ArrayList<>();
        for (Sort sort : symbol.argumentSorts()) {
            variables.add(new Variable("x" + (variables.size() + 1), sort));
        }
        return new Application(symbol, variables);
    }
}
