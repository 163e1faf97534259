package org.matchlock.prover.heap;

import static org.matchlock.logic.Patterns.BOTTOM;
import static org.matchlock.logic.Patterns.TOP;
import static org.matchlock.logic.Patterns.and;
import static org.matchlock.logic.Patterns.equal;
import static org.matchlock.logic.Patterns.implies;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.matchlock.logic.Operation;
import org.matchlock.logic.Pattern;
import org.matchlock.logic.Sort;
import org.matchlock.logic.Symbol;
import org.matchlock.logic.Value;
import org.matchlock.logic.Variable;
import org.matchlock.prover.heap.pure.Linear;
import org.matchlock.prover.heap.pure.Terms;
import org.matchlock.prover.smt.SolverModel;

/**
 * Adds to each base an interval and a congruence for each numeric argument and each difference of two. They start empty
 * and take in the solver's counterexamples until every edge keeps them.
 */
final class NumberBounds {
    private record Place(Symbol symbol, Base base) {}

    /** The values of a sum lie between the bounds, and differ from the sample by a multiple of the stride. */
    private record Spread(
            BigInteger sample,
            BigInteger stride,
            @Nullable BigInteger low,
            @Nullable BigInteger high) {}

    private static final int MOST_QUESTIONS = 600;

    private final Library library;
    private final Map<Symbol, List<Base>> bases;
    private final List<Summaries.Edge> edges;
    private final TreeSet<BigInteger> thresholds = new TreeSet<>();
    private final Map<Place, Map<Linear, Spread>> spreads = new HashMap<>();

    NumberBounds(Library library, Map<Symbol, List<Base>> bases, List<Summaries.Edge> edges) {
        this.library = library;
        this.bases = bases;
        this.edges = edges;
        for (int small = -2; small <= 2; small++) {
            thresholds.add(BigInteger.valueOf(small));
        }
        edges.forEach(edge -> and(edge.conditions()).forEach(part -> {
            if (part instanceof Value(var _, BigInteger number)) {
                thresholds.addAll(List.of(number, number.negate()));
            }
        }));
    }

    Map<Symbol, List<Base>> strengthened() {
        int questions = 0;
        for (boolean stable = false; !stable; ) {
            stable = true;
            for (Summaries.Edge edge : edges) {
                Place place = new Place(
                        edge.symbol(),
                        Objects.requireNonNull(bases.get(edge.symbol())).stream()
                                .filter(base -> base.isWeakerThan(edge.base()))
                                .findFirst()
                                .orElseThrow());
                for (Pattern kept = kept(edge, place); !library.work.isValid(kept); kept = kept(edge, place)) {
                    SolverModel model =
                            library.work.oracle().countermodel(List.of(), kept).orElse(null);
                    if (model == null || ++questions > MOST_QUESTIONS) {
                        return bases;
                    }
                    widen(place, model);
                    stable = false;
                }
            }
        }
        Map<Symbol, List<Base>> result = new HashMap<>();
        bases.forEach((symbol, plain) -> result.put(symbol, strengthened(symbol, plain)));
        return result;
    }

    /** Each base also repeats what all have in common, so that this is known before one is chosen. */
    private List<Base> strengthened(Symbol symbol, List<Base> plain) {
        List<Base> reached = plain.stream()
                .filter(base -> spreads.containsKey(new Place(symbol, base)))
                .toList();
        Map<Linear, Spread> hull = new LinkedHashMap<>();
        reached.forEach(base -> Objects.requireNonNull(spreads.get(new Place(symbol, base)))
                .forEach((sum, spread) -> hull.merge(sum, spread, NumberBounds::join)));
        return reached.stream()
                .map(base -> new Base(
                        List.copyOf(new LinkedHashSet<>(Atoms.concat(
                                Atoms.concat(base.literals(), literals(new Place(symbol, base))), literals(hull)))),
                        base.keys()))
                .toList();
    }

    private Pattern kept(Summaries.Edge edge, Place place) {
        List<Pattern> premises = new ArrayList<>(edge.conditions());
        premises.removeIf(
                premise -> premise.contains(part -> part.sort().domain().isCollection()));
        for (int i = 0; i < edge.calls().size(); i++) {
            Pattern call = edge.calls().get(i);
            Map<Variable, Pattern> bindings = library.definition(call).bindings(call);
            premises.addAll(Terms.substitute(
                    literals(new Place(Atoms.symbol(call), edge.called().get(i))), bindings::get));
        }
        return premises.contains(BOTTOM) ? TOP : implies(and(premises), and(literals(place)));
    }

    private List<Pattern> literals(Place place) {
        Map<Linear, Spread> known = spreads.get(place);
        return known == null ? List.of(BOTTOM) : literals(known);
    }

    private static List<Pattern> literals(Map<Linear, Spread> known) {
        List<Pattern> literals = new ArrayList<>();
        known.forEach((sum, spread) -> {
            Linear offset = sum.minus(new Linear(Map.of(), spread.sample));
            if (spread.stride.signum() == 0) {
                literals.add(offset.isZero());
                return;
            }
            if (spread.low != null) {
                literals.add(sum.minus(new Linear(Map.of(), spread.low)).isNotNegative());
            }
            if (spread.high != null) {
                literals.add(new Linear(Map.of(), spread.high).minus(sum).isNotNegative());
            }
            if (!spread.stride.equals(BigInteger.ONE)) {
                Sort sort = sum.term().sort();
                literals.add(equal(
                        Operation.EUCLIDEAN_REMAINDER.of(sum.term(), Value.number(sort, spread.stride)),
                        Value.number(sort, spread.sample.mod(spread.stride))));
            }
        });
        return literals;
    }

    private void widen(Place place, SolverModel model) {
        Map<Linear, Spread> known = spreads.computeIfAbsent(place, _ -> new LinkedHashMap<>());
        for (Linear sum : library.numbers.sums(place.symbol)) {
            Pattern value = Terms.substitute(
                    sum.term(),
                    variable -> Objects.requireNonNullElse(model.valueOf(variable), Value.number(variable.sort(), 0)));
            BigInteger number = ((Value) value).integer();
            known.merge(
                    sum,
                    new Spread(number, BigInteger.ZERO, thresholds.floor(number), thresholds.ceiling(number)),
                    NumberBounds::join);
        }
    }

    private static Spread join(Spread one, Spread other) {
        return new Spread(
                one.sample,
                one.stride.gcd(other.stride).gcd(one.sample.subtract(other.sample)),
                one.low == null || other.low == null ? null : one.low.min(other.low),
                one.high == null || other.high == null ? null : one.high.max(other.high));
    }
}
