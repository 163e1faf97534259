package org.matchlock.prover.refute;

import static org.matchlock.logic.Patterns.BOTTOM;
import static org.matchlock.logic.Patterns.TOP;
import static org.matchlock.logic.Patterns.and;
import static org.matchlock.logic.Patterns.apply;
import static org.matchlock.logic.Patterns.equal;
import static org.matchlock.logic.Patterns.exists;
import static org.matchlock.logic.Patterns.forall;
import static org.matchlock.logic.Patterns.implies;
import static org.matchlock.logic.Patterns.isTrue;
import static org.matchlock.logic.Patterns.member;
import static org.matchlock.logic.Patterns.or;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.matchlock.kernel.rules.Abstraction;
import org.matchlock.logic.Application;
import org.matchlock.logic.Binder;
import org.matchlock.logic.Exists;
import org.matchlock.logic.FreshNames;
import org.matchlock.logic.Mu;
import org.matchlock.logic.Nu;
import org.matchlock.logic.Operation;
import org.matchlock.logic.Pattern;
import org.matchlock.logic.Sort;
import org.matchlock.logic.Symbol;
import org.matchlock.logic.Variable;
import org.matchlock.logic.Variables;
import org.matchlock.logic.model.Undecidable;
import org.matchlock.logic.theory.DataType;
import org.matchlock.logic.theory.Inductive;
import org.matchlock.logic.theory.Theory;
import org.matchlock.prover.define.Definitions;
import org.matchlock.prover.smt.SolverModel;

/** A problem restated for carriers of given sizes, so exactly that a solver's model of it is a model of the original. */
final class Bounded {
    private static final long MOST_INSTANCES = 20_000;

    private final Theory theory;
    private final Map<Sort, List<Pattern>> carriers = new HashMap<>();

    Bounded(Theory original, Map<Sort, Integer> sizes) {
        Theory.Builder builder = Theory.builder(original.name());
        original.dataTypes().forEach(data -> builder.dataType(new DataType(data.sort(), data.constructors(), true)));
        sizes.forEach((sort, size) -> {
            List<Symbol> elements = IntStream.range(0, size)
                    .mapToObj(i -> SolverModel.elementConstructor(sort, i))
                    .toList();
            builder.dataType(new DataType(sort, elements, true));
            carriers.put(sort, elements.stream().map(element -> apply(element)).toList());
        });
        theory = builder.build();
    }

    Theory theory() {
        return theory;
    }

    /** The constraints, and the definitions that they and the claim depend on. */
    List<Pattern> assumptions(Theory original, Definitions definitions, Pattern claim) {
        List<Pattern> required = new ArrayList<>(definitions.constraints());
        Set<Symbol> reached = definitions.reachedFrom(
                Stream.concat(required.stream(), Stream.of(claim)).toList());
        for (Symbol symbol :
                original.symbols().stream().filter(reached::contains).toList()) {
            definitions.equations(symbol).forEach(equation -> required.add(equation.asAxiom()));
            original.inductive(symbol)
                    .ifPresent(definition -> required.addAll(
                            List.of(equal(definition.head(), definition.body()), wellFounded(original, definition))));
        }
        return required.stream()
                .map(pattern -> expand(forall(Variables.free(pattern), pattern)))
                .toList();
    }

    /** The claim, only for models that number their elements in the order of the constants and variables. */
    Pattern claim(Theory original, Pattern claim) {
        List<Pattern> named = new ArrayList<>();
        for (Symbol symbol : original.symbols()) {
            if (symbol.kind() == Symbol.Kind.FUNCTION && symbol.argumentSorts().isEmpty()) {
                named.add(apply(symbol));
            }
        }
        named.addAll(Variables.free(claim));
        Map<Sort, Integer> counts = new HashMap<>();
        List<Pattern> ordered = new ArrayList<>();
        for (Pattern term : named) {
            List<Pattern> carrier = carriers.getOrDefault(term.sort(), List.of());
            int rank = counts.merge(term.sort(), 1, Integer::sum);
            ordered.add(rank < carrier.size() ? member(term, or(carrier.subList(0, rank))) : TOP);
        }
        return implies(and(ordered), expand(claim));
    }

    /** Whatever an inductive symbol holds follows from entries of lower rank, so the solution is the least one. */
    private static Pattern wellFounded(Theory original, Inductive definition) {
        FreshNames names = FreshNames.avoiding(definition.head(), definition.body());
        List<Variable> outer = withResult(definition.symbol(), definition.parameters(), names);
        List<Abstraction> earlier = new ArrayList<>();
        for (Symbol other : original.recursiveGroup(definition.symbol())) {
            List<Variable> parameters = other.argumentSorts().stream()
                    .map(sort -> names.variable("y", sort))
                    .toList();
            List<Variable> inner = withResult(other, parameters, names);
            Pattern lower = and(
                    new Application(other, parameters),
                    isTrue(Operation.LESS.of(rank(other, inner), rank(definition.symbol(), outer))));
            earlier.add(new Abstraction(
                    other,
                    parameters,
                    lower.isPredicate() ? lower : exists(inner.getLast(), and(inner.getLast(), lower))));
        }
        Pattern supported = implies(definition.head(), Abstraction.replace(definition.body(), earlier));
        return definition.head().isPredicate()
                ? supported
                : forall(outer.getLast(), member(outer.getLast(), supported));
    }

    private static List<Variable> withResult(Symbol symbol, List<Variable> parameters, FreshNames names) {
        return symbol.resultSort().isAny()
                ? parameters
                : Stream.concat(parameters.stream(), Stream.of(names.variable("r", symbol.resultSort())))
                        .toList();
    }

    private static Pattern rank(Symbol symbol, List<Variable> entry) {
        return new Application(
                Symbol.of(
                        "rank of " + symbol,
                        Symbol.Kind.FUNCTION,
                        entry.stream().map(Variable::sort).toList(),
                        Sort.NAT),
                entry);
    }

    /** Writes quantifiers out, while that stays small, and fixpoints as the iterations that reach them. */
    private Pattern expand(Pattern pattern) {
        return expand(Lawless.of(pattern), 1);
    }

    private Pattern expand(Pattern pattern, long instances) {
        List<Pattern> carrier = pattern instanceof Binder binder
                ? carriers.get(binder.variable().sort())
                : null;
        if (!(pattern instanceof Binder binder) || carrier == null || instances * carrier.size() > MOST_INSTANCES) {
            return pattern.map(child -> expand(child, instances));
        }
        if (binder instanceof Mu || binder instanceof Nu) {
            Pattern approximation = binder instanceof Mu ? BOTTOM : TOP;
            for (int i = 0; i < carrier.size(); i++) {
                approximation = binder.instantiate(approximation);
                long[] nodes = {0};
                if (approximation.contains(_ -> ++nodes[0] * instances > MOST_INSTANCES)) {
                    throw new Undecidable("a fixpoint is too large to write out");
                }
            }
            return expand(approximation, instances * carrier.size());
        }
        List<Pattern> cases = carrier.stream()
                .map(element -> expand(binder.instantiate(element), instances * carrier.size()))
                .toList();
        return binder instanceof Exists ? or(cases) : and(cases);
    }
}
