package org.matchlock.languages.kore;

import static org.matchlock.logic.Patterns.TOP;
import static org.matchlock.logic.Patterns.and;
import static org.matchlock.logic.Patterns.apply;
import static org.matchlock.logic.Patterns.ceil;
import static org.matchlock.logic.Patterns.equal;
import static org.matchlock.logic.Patterns.exists;
import static org.matchlock.logic.Patterns.floor;
import static org.matchlock.logic.Patterns.iff;
import static org.matchlock.logic.Patterns.implies;
import static org.matchlock.logic.Patterns.not;
import static org.matchlock.logic.Patterns.or;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.matchlock.logic.Application;
import org.matchlock.logic.Mu;
import org.matchlock.logic.Pattern;
import org.matchlock.logic.SetVariable;
import org.matchlock.logic.Sort;
import org.matchlock.logic.Symbol;
import org.matchlock.logic.Variable;
import org.matchlock.logic.rewriting.RewriteSystem;
import org.matchlock.logic.theory.DataType;

/** The axioms that a theory leaves implicit in the kinds and laws of its symbols, its subsorts and its data types. */
final class StructuralAxioms {
    private StructuralAxioms() {}

    /** The symbol applied to distinct variables whose names start with the prefix. */
    static Application generic(Symbol symbol, String prefix) {
        List<Variable> variables = new ArrayList<>();
        for (Sort sort : symbol.argumentSorts()) {
            variables.add(new Variable(prefix + variables.size(), sort));
        }
        return new Application(symbol, variables);
    }

    /** What the symbol's kind says about the size of an application. */
    static Optional<Pattern> cardinality(Symbol symbol) {
        Pattern application = generic(symbol, "X");
        if (symbol.kind() == Symbol.Kind.PREDICATE) {
            return Optional.of(iff(ceil(application), floor(application)));
        }
        Variable value = new Variable("Value", symbol.resultSort());
        return switch (symbol.kind()) {
            case RELATION, PREDICATE -> Optional.empty();
            case TOTAL -> Optional.of(ceil(application));
            case PARTIAL -> Optional.of(exists(value, floor(implies(application, value))));
            case FUNCTION, CONSTRUCTOR, INJECTION -> Optional.of(exists(value, equal(value, application)));
        };
    }

    /** That a constructor is injective, and builds nothing that one of the others builds. */
    static List<Pattern> noConfusion(Symbol constructor, List<Symbol> others) {
        Application left = generic(constructor, "X");
        Application right = generic(constructor, "Y");
        List<Pattern> axioms = new ArrayList<>();
        List<Pattern> common = new ArrayList<>();
        for (int i = 0; i < left.arguments().size(); i++) {
            common.add(and(left.argument(i), right.argument(i)));
        }
        if (!common.isEmpty()) {
            axioms.add(implies(and(left, right), left.withChildren(common)));
        }
        for (Symbol other : others) {
            axioms.add(not(and(left, generic(other, "Y"))));
        }
        return axioms;
    }

    static Pattern noJunk(DataType type) {
        SetVariable whole = new SetVariable("D", type.sort());
        List<Pattern> cases = new ArrayList<>();
        for (Symbol constructor : type.constructors()) {
            cases.add(new Application(
                    constructor,
                    constructor.argumentSorts().stream()
                            .map(sort -> type.inductive() && sort.equals(type.sort()) ? whole : TOP)
                            .toList()));
        }
        return type.inductive() ? new Mu(whole, or(cases)) : or(cases);
    }

    static Optional<Pattern> commutativity(Symbol symbol) {
        Application application = generic(symbol, "X");
        return symbol.laws().commutative()
                ? Optional.of(equal(
                        application,
                        application.withChildren(application.arguments().reversed())))
                : Optional.empty();
    }

    static List<Pattern> units(Symbol symbol) {
        Symbol unit = symbol.laws().unit();
        if (unit == null) {
            return List.of();
        }
        Pattern x = new Variable("X", symbol.resultSort());
        return List.of(equal(apply(symbol, x, apply(unit)), x), equal(apply(symbol, apply(unit), x), x));
    }

    static Pattern overload(RewriteSystem.Overload overload) {
        Application specific = generic(overload.specific(), "X");
        List<Pattern> widened = new ArrayList<>();
        for (Pattern argument : specific.arguments()) {
            widened.add(inject(argument, overload.general().argumentSort(widened.size())));
        }
        return equal(
                new Application(overload.general(), widened),
                inject(specific, overload.general().resultSort()));
    }

    private static Pattern inject(Pattern pattern, Sort sort) {
        return pattern.sort().equals(sort) ? pattern : apply(Symbol.injection(pattern.sort(), sort), pattern);
    }
}
