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
            // A conjunction of one operand keeps its operand from being flattened.
            laws.add(equal(
                    apply(symbol, new And(List.of(apply(symbol, x, y))), z),
                    apply(symbol, x, new And(List.of(apply(symbol, y, z))))));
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

    /** The symbol applied to distinct variables. */
    public static Application onVariables(Symbol symbol) {
        List<Variable> variables = new ArrayList<>();
        for (Sort sort : symbol.argumentSorts()) {
            variables.add(new Variable("x" + (variables.size() + 1), sort));
        }
        return new Application(symbol, variables);
    }
}
