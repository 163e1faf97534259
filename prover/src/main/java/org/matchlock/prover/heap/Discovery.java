package org.matchlock.prover.heap;

import static org.matchlock.logic.Patterns.equal;
import static org.matchlock.logic.Patterns.implies;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.matchlock.kernel.heap.SymbolicHeap;
import org.matchlock.kernel.proof.Derivation;
import org.matchlock.logic.Pattern;
import org.matchlock.logic.Variable;
import org.matchlock.logic.Variables;
import org.matchlock.prover.heap.pure.Terms;
import org.matchlock.prover.heap.pure.Truth;

/** Conjectures lemmas where a proof is stuck, tests them, has them proved, and remembers how that went. */
final class Discovery {
    /** A proved lemma that applies to some parts of a branch. */
    record Use(Lemma lemma, Map<Variable, Pattern> bindings, Step cover, BitSet parts) {}

    private static final class Entry {
        final Guards guards;
        final Map<List<Pattern>, Lemma> proved = new LinkedHashMap<>();
        final Map<List<Pattern>, Integer> failedAt = new HashMap<>();
        boolean inProgress;
        boolean isShortcut;

        Entry(Guards guards) {
            this.guards = guards;
        }
    }

    private static final int RESIDUAL_STEPS = 400;
    private static final int MOST_RESIDUALS = 8;

    private final Library library;
    private final Map<Pattern, Entry> records = new HashMap<>();

    Discovery(Library library) {
        this.library = library;
    }

    /** What may be left to prove after matching some of the goal, smallest first. The whole goal is last. */
    List<Residual> residuals(Branch branch, List<SymbolicHeap> goal) {
        Map<Pattern, Residual> found = new LinkedHashMap<>();
        for (SymbolicHeap side : goal) {
            new Covering(
                            branch,
                            Covering.Mode.PARTIAL,
                            RESIDUAL_STEPS + 4 * branch.live().size())
                    .residuals(side, residual -> {
                        if (residual.parts().stream().anyMatch(part -> Atoms.mayUnfold(branch.atom(part)))) {
                            found.putIfAbsent(
                                    implies(
                                            library.work.star(branch.atoms(residual.parts())),
                                            residual.cases().getFirst().pattern(library.work.heap)),
                                    residual);
                        }
                    });
        }
        List<Residual> best = new ArrayList<>();
        for (Residual residual : found.values().stream()
                .sorted(Comparator.comparingInt(Residual::size))
                .toList()) {
            Residual open = withoutKnown(branch, residual);
            if (open != null && best.size() < MOST_RESIDUALS && isPlausible(branch, open)) {
                best.add(open);
            }
        }
        best.add(Objects.requireNonNullElse(
                withoutKnown(branch, Residual.whole(branch, goal)), Residual.whole(branch, goal)));
        Set<Residual> all = new LinkedHashSet<>();
        for (Residual residual : best) {
            all.add(Objects.requireNonNullElse(
                    withoutKnown(branch, Generalisations.anchored(branch, residual)), residual));
        }
        all.addAll(best);
        return List.copyOf(all);
    }

    /** Drops the conditions that follow already. A fold whose bound does not follow was a wrong guess. */
    static @Nullable Residual withoutKnown(Branch branch, Residual residual) {
        List<SymbolicHeap> cases = new ArrayList<>();
        for (SymbolicHeap side : residual.cases()) {
            List<Pattern> open = side.conditions().stream()
                    .filter(one -> Workspace.hasUnknown(one) || !one.isPredicate() || !branch.entails(one))
                    .toList();
            if (residual.cases().size() == 1
                    && open.stream().anyMatch(one -> !Workspace.hasUnknown(one) && !one.contains(Functions::isCall))) {
                return null;
            }
            cases.add(new SymbolicHeap(side.variables(), open, side.atoms()));
        }
        return new Residual(residual.parts(), cases);
    }

    /** Cells on the left need something on the right to hold them. */
    private static boolean isPlausible(Branch branch, Residual residual) {
        List<Pattern> wanted = residual.cases().getFirst().atoms();
        long cells =
                branch.atoms(residual.parts()).stream().filter(Atoms::isCell).count();
        return !wanted.stream().allMatch(Atoms::isCell) || cells <= wanted.size();
    }

    /** A lemma that proves the residual, if one is known or can be found within the effort. */
    @Nullable
    Use lemma(Branch branch, Residual residual, Effort effort, LemmaProver prover) {
        for (Conjecture conjecture : new Generalisations(branch, residual).all(effort.round())) {
            Use use = lemma(branch, residual, conjecture, effort, prover);
            if (use != null) {
                return use;
            }
        }
        return null;
    }

    private @Nullable Use lemma(
            Branch branch, Residual residual, Conjecture conjecture, Effort effort, LemmaProver prover) {
        BitSet scope = new BitSet();
        residual.parts().forEach(scope::set);
        Predicate<Pattern> holds = condition -> {
            Pattern instance = Terms.substitute(condition, conjecture.instance()::get);
            Truth quick = branch.truth(scope, instance);
            return quick == Truth.TRUE || (quick == Truth.UNKNOWN && branch.entails(branch.on(scope, instance)));
        };
        Lemma lemma = lemma(conjecture, known(branch, conjecture), holds, effort, prover);
        List<Use> uses = new ArrayList<>();
        if (lemma != null) {
            SymbolicHeap atoms =
                    new SymbolicHeap(List.of(), List.of(), lemma.left.getFirst().atoms());
            new Covering(branch, Covering.Mode.SOME, RESIDUAL_STEPS)
                    .find(
                            atoms,
                            0,
                            conjecture.instance(),
                            _ -> Want.Freedom.ANY,
                            match -> match.used().equals(scope)
                                    && match.chosen().isEmpty()
                                    && branch.entails(match.obligation())
                                    && uses.add(new Use(lemma, conjecture.instance(), match.cover(), scope)));
        }
        return uses.isEmpty() ? null : uses.getFirst();
    }

    /** The branch's constraints that can be said in the conjecture's variables. */
    private static List<Pattern> known(Branch branch, Conjecture conjecture) {
        Map<Variable, Pattern> names = new HashMap<>();
        conjecture.instance().forEach((name, term) -> {
            if (term instanceof Variable variable) {
                names.put(variable, name);
            }
        });
        List<Pattern> known = new ArrayList<>();
        conjecture.instance().forEach((name, term) -> {
            if (!(term instanceof Variable) && names.keySet().containsAll(Variables.free(term))) {
                known.add(Terms.normal(equal(name, Terms.substitute(term, names::get))));
            }
        });
        for (Pattern constraint : branch.facts.constraints()) {
            if (names.keySet().containsAll(Variables.free(constraint))) {
                known.add(Terms.substitute(constraint, names::get));
            }
        }
        return known;
    }

    /** Proves a statement within an effort. */
    interface LemmaProver {
        @Nullable
        Derivation prove(Pattern statement, Effort effort);
    }

    private Entry record(Conjecture conjecture) {
        return records.computeIfAbsent(
                conjecture.statement(library.work, List.of()), _ -> new Entry(new Guards(library, conjecture)));
    }

    private @Nullable Lemma lemma(
            Conjecture conjecture, List<Pattern> extra, Predicate<Pattern> allowed, Effort outer, LemmaProver prover) {
        Entry record = record(conjecture);
        for (Map.Entry<List<Pattern>, Lemma> entry : record.proved.entrySet()) {
            if (entry.getKey().stream().allMatch(allowed)) {
                return entry.getValue();
            }
        }
        Effort effort =
                outer.nested(conjecture.abstractions(), conjecture.left().size());
        if (record.inProgress || effort.depth() < 0) {
            return null;
        }
        List<Pattern> guard = record.guards.find(extra, allowed, effort.round());
        if (guard == null || record.failedAt.getOrDefault(guard, -1) >= effort.rank()) {
            return null;
        }
        record.inProgress = true;
        try {
            Derivation derivation = prover.prove(conjecture.statement(library.work, guard), effort);
            record.failedAt.put(guard, effort.rank());
            return derivation == null
                    ? null
                    : record.proved.computeIfAbsent(guard, _ -> Lemma.of(derivation, library.work.heap, false));
        } finally {
            record.inProgress = false;
        }
    }

    /** Tries to add shortcuts for the wanted atoms that start at a part of the branch. Returns whether it did. */
    boolean addShortcuts(Branch branch, Collection<Pattern> wanted, Effort effort, LemmaProver prover) {
        List<Pattern> abstractions = branch.atoms(branch.live()).stream()
                .filter(Atoms::isAbstraction)
                .toList();
        Segments segments = new Segments(library);
        Set<Conjecture> conjectures = new LinkedHashSet<>();
        for (Pattern there : abstractions) {
            wanted.forEach(atom -> conjectures.addAll(segments.between(there, atom, abstractions.size() > 2)));
        }
        boolean added = false;
        for (Conjecture conjecture : conjectures) {
            Entry record = record(conjecture);
            Lemma lemma = record.isShortcut
                    ? null
                    : lemma(conjecture, List.of(), guard -> !segments.empties(conjecture, guard), effort, prover);
            if (lemma != null && !record.isShortcut) {
                record.isShortcut = true;
                library.add(lemma);
                added = true;
            }
        }
        return added;
    }
}
