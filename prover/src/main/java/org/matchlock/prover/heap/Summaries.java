package org.matchlock.prover.heap;

import static org.matchlock.logic.Patterns.equal;
import static org.matchlock.logic.Patterns.not;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiPredicate;
import org.jspecify.annotations.Nullable;
import org.matchlock.kernel.heap.SymbolicHeap;
import org.matchlock.logic.Deadline;
import org.matchlock.logic.Equals;
import org.matchlock.logic.Not;
import org.matchlock.logic.Pattern;
import org.matchlock.logic.Patterns;
import org.matchlock.logic.Symbol;
import org.matchlock.logic.Variable;
import org.matchlock.logic.Variables;
import org.matchlock.prover.heap.pure.Facts;
import org.matchlock.prover.heap.pure.Owner;
import org.matchlock.prover.heap.pure.Terms;
import org.matchlock.prover.heap.pure.Truth;

/**
 * Finds what the heaps of each abstraction have in common, as a least fixpoint over bases (Brotherston, Fuhs, Gorogiannis
 * and Navarro Pérez, 2014), with bounds on the numbers added by {@link NumberBounds}.
 */
final class Summaries {
    /** A case of a definition with a base chosen for each call. Those of the group are given apart. */
    record Edge(List<Pattern> conditions, List<Pattern> calls, List<Base> called, Symbol symbol, Base base) {}

    private static final int MOST_BASES = 40;
    private static final int MOST_EDGES = 2000;
    private static final Base ANYTHING = new Base(List.of(), List.of());

    private final Library library;
    private final Map<Symbol, Optional<Summary>> known = new HashMap<>();

    Summaries(Library library) {
        this.library = library;
    }

    /** The summary of the atom's symbol, unless it has no cases or is being worked on. */
    @Nullable
    Summary of(Pattern atom) {
        Symbol symbol = Atoms.symbol(atom);
        if (!known.containsKey(symbol)) {
            Set<Symbol> group = new LinkedHashSet<>(List.of(symbol));
            if (library.work.theory.inductive(symbol).isPresent() && library.isRecursive(atom)) {
                group.addAll(library.work.theory.recursiveGroup(symbol));
            }
            group.forEach(member -> known.put(member, Optional.empty()));
            try {
                if (group.stream().allMatch(member -> member.resultSort().equals(library.work.heap))
                        && library.unfolding(atom) != null) {
                    new Fixpoint(group)
                            .summaries()
                            .forEach(summary -> known.put(Atoms.symbol(summary.head()), Optional.of(summary)));
                }
            } catch (Deadline.Expired e) {
                group.forEach(known::remove);
                throw e;
            }
        }
        return known.getOrDefault(symbol, Optional.empty()).orElse(null);
    }

    private final class Fixpoint {
        private final Map<Symbol, Definition> group = new LinkedHashMap<>();
        private final Map<Symbol, List<Base>> bases = new HashMap<>();
        private final Map<Symbol, Summary> lower = new HashMap<>();
        private final Set<Pattern> constants = new LinkedHashSet<>();
        private final boolean isLeast;

        Fixpoint(Set<Symbol> symbols) {
            for (Symbol symbol : symbols) {
                group.put(symbol, library.definition(Equational.head(symbol)));
                bases.put(symbol, new ArrayList<>());
            }
            isLeast = library.work.theory.inductive(symbols.iterator().next()).isPresent();
            group.values().forEach(definition -> definition.cases().forEach(this::survey));
        }

        private void survey(SymbolicHeap body) {
            List<Pattern> literals = new ArrayList<>(body.conditions());
            for (Pattern atom : body.atoms()) {
                Summary summary = Atoms.isAbstraction(atom) ? of(atom) : null;
                if (summary != null) {
                    lower.put(Atoms.symbol(atom), summary);
                    summary.bases().forEach(base -> literals.addAll(base.literals()));
                }
            }
            for (Pattern literal : literals) {
                Pattern positive = literal instanceof Not(Pattern operand) ? operand : literal;
                if (positive instanceof Equals && positive.children().stream().anyMatch(Variable.class::isInstance)) {
                    positive.children().stream()
                            .filter(side -> Variables.isGround(side) && Facts.isRigid(side))
                            .forEach(constants::add);
                }
            }
        }

        List<Summary> summaries() {
            for (boolean grew = true; grew; ) {
                grew = false;
                for (Symbol symbol : group.keySet()) {
                    for (Edge edge : edges(symbol)) {
                        grew |= add(basesOf(symbol), edge.base);
                    }
                }
            }
            boolean hasNumbers = group.keySet().stream()
                    .anyMatch(symbol -> !library.numbers.places(symbol).isEmpty());
            if (hasNumbers) {
                List<Edge> edges = group.keySet().stream()
                        .flatMap(symbol -> edges(symbol).stream())
                        .toList();
                bases.putAll(new NumberBounds(library, bases, edges).strengthened());
            }
            return new SummaryProofs(library, group, bases, lower).summaries(isLeast);
        }

        private List<Base> basesOf(Symbol symbol) {
            return Objects.requireNonNull(bases.get(symbol));
        }

        private boolean add(List<Base> found, Base base) {
            if (found.stream().anyMatch(other -> other.isWeakerThan(base))) {
                return false;
            }
            found.removeIf(base::isWeakerThan);
            found.add(base);
            if (found.size() > MOST_BASES) {
                found.clear();
                found.add(ANYTHING);
            }
            return true;
        }

        /** All edges into the symbol, or if they are too many, one that stands for anything. */
        private List<Edge> edges(Symbol symbol) {
            Definition definition = Objects.requireNonNull(group.get(symbol));
            List<Edge> edges = new ArrayList<>();
            Set<Base> distinct = new HashSet<>();
            for (SymbolicHeap body : definition.cases()) {
                Facts facts = new Facts(library.work.heap);
                List<Pattern> conditions =
                        body.conditions().stream().filter(Pattern::isPredicate).toList();
                conditions.forEach(facts::assume);
                for (int i = 0; i < body.atoms().size(); i++) {
                    if (Atoms.isCell(body.atoms().get(i))) {
                        facts.own(Atoms.key(body.atoms().get(i)), new Owner(i, new BitSet()));
                    }
                }
                boolean fits = combine(
                        body,
                        0,
                        facts,
                        new Edge(conditions, List.of(), List.of(), symbol, ANYTHING),
                        (edge, result) -> {
                            edges.add(new Edge(
                                    edge.conditions, edge.calls, edge.called, symbol, project(result, definition)));
                            distinct.add(edges.getLast().base);
                            return edges.size() < MOST_EDGES && distinct.size() < 2 * MOST_BASES;
                        });
                if (!fits) {
                    return List.of(new Edge(List.of(), List.of(), List.of(), symbol, ANYTHING));
                }
            }
            return edges;
        }

        private boolean combine(SymbolicHeap body, int place, Facts facts, Edge edge, BiPredicate<Edge, Facts> sink) {
            library.work.deadline().check();
            if (facts.isContradictory() || place == body.atoms().size()) {
                return facts.isContradictory() || sink.test(edge, facts);
            }
            Pattern atom = body.atoms().get(place);
            Symbol symbol = Atoms.isAbstraction(atom) ? Atoms.symbol(atom) : null;
            Summary summary = lower.get(symbol);
            // Without leastness, induction is on the size of the heap, so only a case with a cell may rely on it.
            Definition own = isLeast || Atoms.hasCell(body) ? group.get(symbol) : null;
            if (symbol == null || (summary == null && own == null)) {
                return combine(body, place + 1, facts, edge, sink);
            }
            Pattern head = summary != null
                    ? summary.head()
                    : Objects.requireNonNull(own).head();
            for (Base base : summary != null ? summary.bases() : basesOf(symbol)) {
                Base instance = base.instance(Atoms.bind(head.children(), atom.children()));
                Facts more = new Facts(facts);
                instance.assume(more, new Owner(place, new BitSet()));
                Edge longer = new Edge(
                        Atoms.concat(edge.conditions, instance.literals()),
                        summary != null ? edge.calls : Atoms.concat(edge.calls, List.of(atom)),
                        summary != null ? edge.called : Atoms.concat(edge.called, List.of(base)),
                        edge.symbol,
                        edge.base);
                if (!combine(body, place + 1, more, longer, sink)) {
                    return false;
                }
            }
            return true;
        }

        private Base project(Facts facts, Definition definition) {
            Set<Integer> numbers = library.numbers.places(Atoms.symbol(definition.head()));
            List<Pattern> literals = new ArrayList<>();
            List<Pattern> keys = new ArrayList<>();
            List<Pattern> earlier = new ArrayList<>(constants);
            for (int i = 0; i < definition.head().children().size(); i++) {
                Pattern parameter = definition.head().children().get(i);
                if (numbers.contains(i)) {
                    continue;
                }
                Pattern value = facts.resolve(parameter);
                for (Pattern other : earlier) {
                    Truth same = other.sort().equals(value.sort())
                            ? facts.truth(equal(value, facts.resolve(other)))
                            : Truth.UNKNOWN;
                    if (same != Truth.UNKNOWN) {
                        literals.add(same == Truth.TRUE ? equal(parameter, other) : not(equal(parameter, other)));
                    }
                }
                earlier.add(parameter);
                for (Pattern key : facts.keys()) {
                    if (Variables.free(key).equals(Set.of(value)) && Patterns.isFunctional(key)) {
                        keys.add(Terms.substitute(key, _ -> parameter));
                    }
                }
            }
            return new Base(literals, keys);
        }
    }
}
