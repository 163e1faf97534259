package org.matchlock.prover.heap;

import static org.matchlock.logic.Patterns.and;
import static org.matchlock.logic.Patterns.ceil;
import static org.matchlock.logic.Patterns.conjuncts;
import static org.matchlock.logic.Patterns.equal;
import static org.matchlock.logic.Patterns.not;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.matchlock.kernel.heap.Ownership;
import org.matchlock.kernel.heap.SymbolicHeap;
import org.matchlock.logic.Equals;
import org.matchlock.logic.Not;
import org.matchlock.logic.Pattern;
import org.matchlock.logic.Sort;
import org.matchlock.logic.Value;
import org.matchlock.logic.Variable;
import org.matchlock.logic.Variables;
import org.matchlock.prover.heap.pure.Linear;
import org.matchlock.prover.heap.pure.Terms;
import org.matchlock.prover.heap.pure.Truth;

/**
 * Finds the guard that makes a conjecture true, by testing. It draws samples, and picks conditions that rule out those on
 * which the conjecture fails, until no more turn up.
 */
final class Guards {
    private static final int ROUNDS = 7;
    private static final int DRAWS = 14;
    private static final int MOST_FAILURES = 4;
    private static final int LARGEST_BOUND = 8;

    private final Library library;
    private final Evaluation evaluation;
    private final Conjecture conjecture;
    private final List<SymbolicHeap> right;
    private final List<Sample> passing = new ArrayList<>();
    private final List<Sample> failing = new ArrayList<>();
    private final Map<List<Pattern>, Integer> tested = new HashMap<>();
    private final Map<Pattern, Map<Sample, Boolean>> truths = new HashMap<>();
    private @Nullable List<Pattern> candidates;

    Guards(Library library, Conjecture conjecture) {
        this.library = library;
        this.evaluation = new Evaluation(library);
        this.conjecture = conjecture;
        this.right = Lemma.goal(conjecture.statement(library.work, List.of()), library.work.heap).right;
    }

    /** A guard made of allowed conditions under which no test fails, or null. Greater effort draws more samples. */
    @Nullable
    List<Pattern> find(List<Pattern> extra, Predicate<Pattern> allowed, int effort) {
        if (!sizes().stream().allMatch(allowed)) {
            return null;
        }
        for (int round = 0; round < ROUNDS; round++) {
            List<Pattern> guard = choose(extra, allowed);
            if (guard == null || tested.getOrDefault(guard, 0) >= effort || passes(guard, effort)) {
                return guard != null && (effort > 2 || isWitnessed(guard)) ? guard : null;
            }
        }
        return null;
    }

    /** A guard that no sample meets has not been tested. Where nothing could be evaluated, there is no telling. */
    private boolean isWitnessed(List<Pattern> guard) {
        return guard.isEmpty()
                || passing.stream().anyMatch(sample -> guard.stream().allMatch(condition -> holds(condition, sample)));
    }

    /** That both sides have equally many cells, if the conjecture's own variables say so. No guard can do without it. */
    private List<Pattern> sizes() {
        Pattern same = right.size() == 1
                ? library.numbers.sameSize(conjecture.left(), right.getFirst().atoms())
                : null;
        return same != null && conjecture.instance().keySet().containsAll(Variables.free(same))
                ? conjuncts(same)
                : List.of();
    }

    private boolean passes(List<Pattern> guard, int effort) {
        Sampler sampler = new Sampler(
                Branch.of(library, new SymbolicHeap(List.of(), guard, conjecture.left()), true),
                List.of(conjecture.right(), and(Atoms.concat(guard, mentions()))));
        int before = failing.size();
        int draws = DRAWS * effort * (usesDisequalities() ? 3 : 1);
        for (int i = 0; i < draws && failing.size() < before + MOST_FAILURES; i++) {
            Sample sample = sampler.next();
            if (sample != null) {
                Truth truth = evaluation.covers(
                        right.stream().map(side -> at(side, sample)).toList(), sample.cells());
                if (truth != Truth.UNKNOWN) {
                    (truth == Truth.TRUE ? passing : failing).add(sample);
                }
            }
        }
        tested.put(guard, failing.size() == before ? effort : 0);
        return failing.size() == before;
    }

    private List<Pattern> mentions() {
        return conjecture.instance().keySet().stream()
                .map(variable -> ceil(variable))
                .toList();
    }

    /** Only such a right side can fail because of aliasing, which takes many samples to hit. */
    private boolean usesDisequalities() {
        List<SymbolicHeap> cases = new ArrayList<>(right);
        for (Pattern atom : right.stream()
                .flatMap(side -> side.atoms().stream())
                .filter(Atoms::isAbstraction)
                .toList()) {
            library.reachable(atom)
                    .forEach(symbol -> cases.addAll(
                            library.definition(Equational.head(symbol)).cases()));
        }
        return cases.stream()
                .flatMap(side -> side.conditions().stream())
                .anyMatch(one -> one instanceof Not(Equals(Variable _, Variable _)));
    }

    private static SymbolicHeap at(SymbolicHeap side, Sample sample) {
        SymbolicHeap body = Lemma.instance(side, sample.valuation(), side.variables());
        return new SymbolicHeap(side.variables(), body.conditions(), body.atoms());
    }

    private boolean holds(Pattern condition, Sample sample) {
        return truths.computeIfAbsent(condition, _ -> new IdentityHashMap<>())
                .computeIfAbsent(sample, _ -> evaluation.holds(sample.at(condition), sample.cells()) != Truth.FALSE);
    }

    private @Nullable List<Pattern> choose(List<Pattern> extra, Predicate<Pattern> allowed) {
        List<Pattern> guard = new ArrayList<>(sizes());
        List<Sample> left = new ArrayList<>(failing);
        List<Sample> kept = new ArrayList<>(passing);
        while (!left.isEmpty()) {
            Map<Pattern, Double> costs = new LinkedHashMap<>();
            for (Pattern candidate : Atoms.concat(candidates(), extra)) {
                long gain = left.stream()
                        .filter(sample -> !holds(candidate, sample))
                        .count();
                if (gain > 0) {
                    costs.put(
                            candidate,
                            cost(
                                    candidate,
                                    kept.stream()
                                            .filter(sample -> !holds(candidate, sample))
                                            .count(),
                                    gain));
                }
            }
            Pattern best = costs.entrySet().stream()
                    .sorted(Map.Entry.comparingByValue())
                    .map(Map.Entry::getKey)
                    .filter(allowed)
                    .findFirst()
                    .orElse(null);
            if (best == null) {
                return null;
            }
            guard.add(best);
            left.removeIf(sample -> !holds(best, sample));
            kept.removeIf(sample -> !holds(best, sample));
        }
        for (Pattern condition : List.copyOf(guard).reversed()) {
            if (!sizes().contains(condition)
                    && failing.stream()
                            .allMatch(sample -> guard.stream()
                                    .anyMatch(other -> !other.equals(condition) && !holds(other, sample)))) {
                guard.remove(condition);
            }
        }
        return guard;
    }

    /** The likeliest and weakest come first. */
    private List<Pattern> candidates() {
        if (candidates == null) {
            Set<Variable> numeric = library.numbers.variables(
                    List.of(),
                    Atoms.concat(
                            conjecture.left(),
                            right.stream()
                                    .flatMap(side -> side.atoms().stream())
                                    .toList()),
                    List.of());
            List<Variable> variables = List.copyOf(conjecture.instance().keySet());
            Set<Pattern> all = new LinkedHashSet<>(necessary());
            all.addAll(aboutAddresses(
                    variables.stream().filter(one -> !numeric.contains(one)).toList()));
            all.addAll(aboutNumbers(variables.stream()
                    .filter(one -> Linear.isWhole(one.sort())
                            && (numeric.contains(one) || one.sort().equals(Sort.INT)))
                    .toList()));
            all.removeIf(one -> !variables.containsAll(Variables.free(one)));
            candidates = List.copyOf(all);
        }
        return candidates;
    }

    /** What the right side itself implies. */
    private List<Pattern> necessary() {
        return right.size() != 1
                ? List.of()
                : Atoms.concat(
                        implied(library, conjecture.left(), right.getFirst().atoms()),
                        right.getFirst().conditions());
    }

    /** What holds if both lists of atoms describe one heap: their sizes agree, and so do the summaries of the second. */
    static List<Pattern> implied(Library library, List<Pattern> left, List<Pattern> wanted) {
        List<Pattern> implied = new ArrayList<>();
        Pattern sameSize = library.numbers.sameSize(left, wanted);
        implied.addAll(sameSize == null ? List.of() : List.of(sameSize));
        for (Pattern atom : wanted) {
            Summary summary = Atoms.isAbstraction(atom) ? library.summaries.of(atom) : null;
            if (summary != null && !summary.bases().isEmpty()) {
                implied.addAll(Base.common(summary.bases())
                        .instance(Atoms.bind(summary.head().children(), atom.children()))
                        .literals());
            }
        }
        return implied;
    }

    private List<Pattern> aboutAddresses(List<Variable> variables) {
        Sort heap = library.work.heap;
        List<Pattern> conditions = new ArrayList<>();
        List<Pattern> keys = new ArrayList<>();
        for (Pattern atom : conjecture.left()) {
            Summary summary = Atoms.isAbstraction(atom) ? library.summaries.of(atom) : null;
            keys.addAll(
                    Atoms.isCell(atom)
                            ? List.of(Atoms.key(atom))
                            : summary == null
                                    ? List.of()
                                    : summary.bases().stream()
                                            .flatMap(base -> base.keys().stream())
                                            .toList());
        }
        for (Variable variable : variables) {
            for (Pattern key : keys) {
                if (Variables.free(key).stream().map(Variable::sort).toList().equals(List.of(variable.sort()))) {
                    conditions.add(not(Ownership.allocated(heap, Terms.substitute(key, _ -> variable))));
                }
            }
        }
        List<Pattern> equalities = new ArrayList<>();
        for (Variable variable : variables) {
            variables.stream()
                    .takeWhile(other -> !other.equals(variable))
                    .filter(other -> other.sort().equals(variable.sort()))
                    .forEach(other -> equalities.add(not(equal(variable, other))));
            equalities.addAll(
                    variable.sort().domain().isNumber()
                            ? List.of(not(equal(variable, Value.number(variable.sort(), 0))))
                            : List.of());
        }
        return Atoms.concat(conditions, equalities);
    }

    private static List<Pattern> aboutNumbers(List<Variable> variables) {
        List<Pattern> conditions = new ArrayList<>();
        for (int gap = 0; gap <= LARGEST_BOUND; gap++) {
            for (Variable one : variables) {
                for (Variable other : gap < 3 ? variables : List.<Variable>of()) {
                    if (!one.equals(other) && one.sort().equals(other.sort())) {
                        conditions.add(Linear.of(one)
                                .minus(Linear.of(other))
                                .minus(Linear.of(gap))
                                .isNotNegative());
                    }
                }
                conditions.add(Linear.of(one).minus(Linear.of(gap)).isNotNegative());
            }
        }
        return conditions;
    }

    /** Samples rarely hit every way of aliasing, so keeping an address out of the heap is safer than one disequality. */
    private static double cost(Pattern candidate, long loss, long gain) {
        return candidate.isPredicate()
                ? loss / (double) gain + (candidate instanceof Not ? 1 : 0)
                : loss / (4.0 * gain);
    }
}
