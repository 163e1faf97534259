package org.matchlock.logic.translation;

import static org.matchlock.logic.Patterns.and;
import static org.matchlock.logic.Patterns.equal;
import static org.matchlock.logic.Patterns.exists;
import static org.matchlock.logic.Patterns.forall;
import static org.matchlock.logic.Patterns.iff;
import static org.matchlock.logic.Patterns.member;
import static org.matchlock.logic.Patterns.not;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.matchlock.logic.And;
import org.matchlock.logic.Application;
import org.matchlock.logic.Ceil;
import org.matchlock.logic.Equals;
import org.matchlock.logic.Eventually;
import org.matchlock.logic.Floor;
import org.matchlock.logic.FreshNames;
import org.matchlock.logic.IllSorted;
import org.matchlock.logic.In;
import org.matchlock.logic.Mu;
import org.matchlock.logic.Nu;
import org.matchlock.logic.Pattern;
import org.matchlock.logic.SetVariable;
import org.matchlock.logic.Sort;
import org.matchlock.logic.Symbol;
import org.matchlock.logic.SymbolLaws;
import org.matchlock.logic.Value;
import org.matchlock.logic.Variable;
import org.matchlock.logic.theory.Axiom;
import org.matchlock.logic.theory.DataType;
import org.matchlock.logic.theory.Declarations;
import org.matchlock.logic.theory.Theory;

/**
 * Section 10's reduction, literally, and its way back. A formula of predicate logic is a pattern built from predicate
 * symbols on variables, equalities of variables, connectives and quantifiers. Each symbol σ becomes a predicate π_σ with one
 * more argument. Built-in operations and values keep their standard meaning, so they stay, as {@code r = x + y}.
 */
public final class PredicateLogic {
    private final Map<Symbol, Symbol> predicates = new LinkedHashMap<>();
    private final Map<Symbol, Symbol> symbols = new HashMap<>();

    /** PL(φ) = ∀r. PL₂(φ, r). Throws {@link IllSorted} on a fixpoint, which predicate logic cannot express. */
    public Pattern translate(Pattern pattern) {
        return everywhere(pattern, FreshNames.avoiding(pattern));
    }

    /** ML(ψ), which reads π_σ(x₁, …, xₙ, r) as r ∈ σ(x₁, …, xₙ). */
    public Pattern back(Pattern formula) {
        Symbol symbol = formula instanceof Application atom ? symbols.get(atom.symbol()) : null;
        if (symbol == null) {
            return formula.map(this::back);
        }
        List<Pattern> arguments = formula.children();
        return member(arguments.getLast(), new Application(symbol, arguments.subList(0, arguments.size() - 1)));
    }

    /** The theory with predicates for its symbols, and with formulas for its axioms and for what its declarations say. */
    public Theory translate(Theory theory) {
        if (!theory.inductives().isEmpty() || theory.dataTypes().stream().anyMatch(DataType::inductive)) {
            throw new IllSorted("predicate logic cannot say that a sort or a symbol is the least one");
        }
        Theory.Builder result = Theory.builder(theory.name());
        theory.sorts().forEach(result::sort);
        for (Symbol symbol : theory.symbols()) {
            if (symbol.operation() == null) {
                result.symbol(symbol.kind() == Symbol.Kind.PREDICATE ? symbol : predicate(symbol));
            }
        }
        List<Axiom> axioms = new ArrayList<>();
        theory.symbols().stream()
                .filter(symbol -> symbol.operation() == null)
                .forEach(symbol -> axioms.addAll(Declarations.of(symbol)));
        theory.dataTypes().forEach(data -> axioms.addAll(Declarations.of(data)));
        axioms.addAll(theory.axioms());
        for (Axiom axiom : axioms) {
            result.axiom(new Axiom(axiom.name(), translate(axiom.pattern()), axiom.trusted(), axiom.location()));
        }
        return result.build();
    }

    /** π_σ. */
    public Symbol predicate(Symbol symbol) {
        return predicates.computeIfAbsent(symbol, _ -> {
            List<Sort> sorts = new ArrayList<>(symbol.argumentSorts());
            sorts.add(symbol.resultSort());
            // The parameter tells it from a predicate of the same name that the theory may have.
            Symbol predicate =
                    Symbol.predicate("pi-" + symbol.name(), sorts).withParameters(List.of(symbol.resultSort()));
            symbols.put(predicate, symbol);
            return predicate;
        });
    }

    private Pattern everywhere(Pattern pattern, FreshNames names) {
        Variable r = names.variable("r", pattern.isPredicate() ? Sort.BOOL : pattern.sort());
        return pattern.isPredicate() ? matches(pattern, r, names) : forall(r, matches(pattern, r, names));
    }

    /** PL₂(φ, r): r matches φ. */
    private Pattern matches(Pattern pattern, Variable r, FreshNames names) {
        return switch (pattern) {
            case Variable _, Value _ -> equal(pattern, r);
            case Application application -> application(application, r, names);
            case Floor(Pattern operand) -> everywhere(operand, names);
            case Ceil(Pattern operand) -> not(everywhere(not(operand), names));
            case Equals(Pattern left, Pattern right) -> everywhere(iff(left, right), names);
            case In in -> not(everywhere(not(new And(in.children())), names));
            case SetVariable _, Mu _, Nu _, Eventually _ ->
                throw new IllSorted("predicate logic cannot express a fixpoint");
            default -> pattern.map(child -> matches(child, r, names));
        };
    }

    private Pattern application(Application application, Variable r, FreshNames names) {
        Symbol symbol = application.symbol();
        List<Variable> elements = new ArrayList<>();
        List<Pattern> parts = new ArrayList<>();
        for (Pattern argument : SymbolLaws.grouped(application).arguments()) {
            elements.add(names.variable("r", symbol.argumentSort(elements.size())));
            parts.add(matches(argument, elements.getLast(), names));
        }
        if (symbol.kind() == Symbol.Kind.PREDICATE || symbol.operation() != null) {
            Pattern kept = new Application(symbol, elements);
            parts.add(kept.isPredicate() ? kept : equal(kept, r));
        } else {
            parts.add(new Application(
                    predicate(symbol),
                    Stream.concat(elements.stream(), Stream.of(r)).toList()));
        }
        return exists(elements, and(parts));
    }
}
