package org.matchlock.prover.heap;

import static org.matchlock.logic.Patterns.BOTTOM;
import static org.matchlock.logic.Patterns.and;
import static org.matchlock.logic.Patterns.ceil;
import static org.matchlock.logic.Patterns.disjuncts;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.matchlock.kernel.heap.Ownership;
import org.matchlock.kernel.heap.Part;
import org.matchlock.kernel.heap.SymbolicHeap;
import org.matchlock.logic.Application;
import org.matchlock.logic.FreshNames;
import org.matchlock.logic.Not;
import org.matchlock.logic.Pattern;
import org.matchlock.logic.Patterns;
import org.matchlock.logic.Top;
import org.matchlock.logic.Variable;
import org.matchlock.prover.heap.pure.Facts;
import org.matchlock.prover.heap.pure.Owner;
import org.matchlock.prover.heap.pure.Terms;
import org.matchlock.prover.heap.pure.Truth;

/**
 * The left side of an entailment at one point of a script. Its parts have the numbers that the kernel gives them. A branch
 * does not change once it is made.
 */
final class Branch {
    /** The facts as the kernel has them, which are spelt out only when the solver is asked. */
    private record Known(Supplier<Pattern> fact, @Nullable Known earlier) {}

    final Library library;
    final Facts facts;
    private final boolean summarises;
    private final List<Part> parts;
    private final List<Owner> owners;
    private final BitSet live;
    private final BitSet measured;
    private final List<Pattern> conditions;
    private final List<Variable> introduced;
    private final Map<Integer, List<Base>> open;
    private final List<Step> notes = new ArrayList<>();

    private final Map<Integer, Pattern> resolved = new HashMap<>();
    private @Nullable Questions questions;
    private List<Variable> names = List.of();
    private @Nullable Known known;
    private boolean hasOwnership;
    private boolean hasLocalCondition;

    private Branch(Library library, boolean summarises) {
        this.library = library;
        this.summarises = summarises;
        facts = new Facts(library.work.heap);
        parts = new ArrayList<>();
        owners = new ArrayList<>();
        live = new BitSet();
        measured = new BitSet();
        conditions = new ArrayList<>();
        introduced = new ArrayList<>();
        open = new LinkedHashMap<>();
    }

    private Branch(Branch other) {
        library = other.library;
        summarises = other.summarises;
        facts = new Facts(other.facts);
        parts = new ArrayList<>(other.parts);
        owners = new ArrayList<>(other.owners);
        live = (BitSet) other.live.clone();
        measured = (BitSet) other.measured.clone();
        conditions = new ArrayList<>(other.conditions);
        introduced = new ArrayList<>(other.introduced);
        open = new LinkedHashMap<>(other.open);
        known = other.known;
        hasOwnership = other.hasOwnership;
        hasLocalCondition = other.hasLocalCondition;
    }

    /** A branch for each case on the left of the goal. One that summarises notes the summary of each abstraction. */
    static List<Branch> roots(Library library, Lemma goal, int measuredAtom, boolean summarises) {
        List<Branch> roots = new ArrayList<>();
        for (SymbolicHeap side : goal.left) {
            roots.add(of(library, side, summarises));
            if (measuredAtom >= 0) {
                roots.getLast().measured.set(measuredAtom);
            }
        }
        return roots;
    }

    static Branch of(Library library, SymbolicHeap side, boolean summarises) {
        Branch root = new Branch(library, summarises);
        root.replace(null, side, Map.of(), library.work.fresh(side.variables()), false);
        return root;
    }

    /** The branches after putting the right side of a lemma in place of the used parts. */
    List<Branch> use(Lemma lemma, Map<Variable, Pattern> bindings, BitSet used, boolean staysMeasured) {
        List<Branch> branches = new ArrayList<>();
        for (SymbolicHeap outcome : lemma.right) {
            branches.add(with(outcome, bindings, used, staysMeasured));
        }
        return branches;
    }

    Branch with(SymbolicHeap outcome, Map<Variable, Pattern> bindings, BitSet used, boolean staysMeasured) {
        Branch next = new Branch(this);
        next.replace(used, outcome, bindings, library.work.fresh(outcome.variables()), staysMeasured);
        return next;
    }

    /** The branches for the cases of a predicate. Its first bound variables take the given names. */
    List<Branch> have(Pattern predicate, List<Variable> firstNames) {
        List<Branch> branches = new ArrayList<>();
        FreshNames supply = FreshNames.avoiding(predicate);
        for (Pattern option : disjuncts(predicate)) {
            for (SymbolicHeap one : SymbolicHeap.cases(option, supply)) {
                List<Variable> bound = one.variables();
                Branch next = new Branch(this);
                next.replace(
                        new BitSet(),
                        new SymbolicHeap(
                                bound,
                                one.conditions().stream().map(Terms::normal).toList(),
                                List.of()),
                        Map.of(),
                        Atoms.concat(firstNames, library.work.fresh(bound.subList(firstNames.size(), bound.size()))),
                        false);
                branches.add(next);
            }
        }
        return branches;
    }

    /** This branch with one more normal predicate. */
    Branch assuming(Pattern predicate) {
        return with(new SymbolicHeap(List.of(), List.of(predicate), List.of()), Map.of(), new BitSet(), false);
    }

    /** This branch after noting a condition on some of its parts. */
    Branch noting(Pattern condition, BitSet used) {
        if (condition.isPredicate()) {
            return assuming(condition);
        }
        Branch next = new Branch(this);
        next.hasOwnership = true;
        next.know(() -> on(used, condition));
        return next;
    }

    private void replace(
            @Nullable BitSet used,
            SymbolicHeap outcome,
            Map<Variable, Pattern> bindings,
            List<Variable> fresh,
            boolean staysMeasured) {
        SymbolicHeap body = Lemma.instance(outcome, bindings, fresh);
        names = fresh;
        introduced.addAll(fresh);
        BitSet ancestors = new BitSet();
        for (int parent : used == null ? List.<Integer>of() : numbers(used)) {
            ancestors.set(parent);
            ancestors.or(owners.get(parent).ancestors());
            live.clear(parent);
            open.remove(parent);
        }
        List<Part> added =
                Part.divide(library.work.heap, used == null ? null : parts(used), body.atoms(), parts.size());
        for (Pattern condition : body.conditions()) {
            assume(condition, added, used == null);
        }
        for (Part part : added) {
            parts.add(part);
            owners.add(new Owner(part.number(), ancestors));
            live.set(part.number());
            measured.set(part.number(), staysMeasured);
            admit(part);
        }
        propagate();
    }

    private void assume(Pattern condition, List<Part> scope, boolean isWhole) {
        know(() -> Ownership.on(scope, condition));
        Pattern missing = condition instanceof Not(Pattern operand) ? Ownership.key(operand) : null;
        conditions.add(condition);
        hasLocalCondition |= !condition.isPredicate() && !isWhole;
        if (condition.isPredicate()) {
            facts.assume(condition);
        } else {
            hasOwnership = true;
            if (missing != null && isWhole) {
                facts.own(missing, Owner.OUTSIDE);
            }
        }
    }

    private void admit(Part part) {
        know(part::fact);
        Pattern atom = part.atom();
        if (part.key() != null) {
            facts.own(Atoms.key(atom), owners.get(part.number()));
        }
        hasOwnership |= Ownership.isCondition(atom) && !(atom instanceof Top);
        for (Pattern argument : atom instanceof Application ? atom.children() : List.<Pattern>of()) {
            if (!Patterns.isFunctional(argument) && !Ownership.isCondition(atom)) {
                conditions.add(Terms.normal(ceil(argument)));
                facts.assume(conditions.getLast());
            }
        }
        Summary summary = summarises && Atoms.isAbstraction(atom) ? library.summaries.of(atom) : null;
        if (summary != null && !summary.isTrivial()) {
            Map<Variable, Pattern> bindings = Atoms.bind(summary.head().children(), atom.children());
            notes.add(Step.instance("note", summary.lemma(), bindings, Step.only(part.number())));
            List<Base> bases = summary.bases().stream()
                    .map(base -> base.instance(bindings))
                    .toList();
            know(() -> Ownership.on(List.of(part), Base.union(bases, library.work.heap)));
            open.put(part.number(), bases);
        }
    }

    private void know(Supplier<Pattern> fact) {
        known = new Known(fact, known);
    }

    /** Drops the bases that the facts rule out, and learns what the remaining ones agree on. */
    private void propagate() {
        for (int seen = -1; seen != facts.changes() && !facts.isContradictory(); ) {
            seen = facts.changes();
            for (int part : List.copyOf(open.keySet())) {
                Owner owner = owners.get(part);
                List<Base> left = bases(part).stream()
                        .filter(base -> base.isPossible(facts, owner))
                        .toList();
                if (left.isEmpty()) {
                    facts.assume(BOTTOM);
                    return;
                }
                Base.common(left).assume(facts, owner);
                open.compute(part, (_, _) -> left.size() == 1 ? null : left);
            }
        }
    }

    /** The script, as the branch of the step that made this. */
    Step enter(Step script) {
        return Step.branch(names, Step.after(notes, script));
    }

    /** The variables that the last step brought in. */
    List<Variable> names() {
        return names;
    }

    /** The variables that all steps so far brought in. */
    List<Variable> introduced() {
        return introduced;
    }

    /** All that was assumed beside the atoms. */
    List<Pattern> conditions() {
        return conditions;
    }

    /** Whether one of the conditions is about the keys of only a piece of the heap. */
    boolean hasLocalCondition() {
        return hasLocalCondition;
    }

    List<Integer> live() {
        return numbers(live);
    }

    static List<Integer> numbers(BitSet set) {
        List<Integer> numbers = new ArrayList<>();
        for (int i = set.nextSetBit(0); i >= 0; i = set.nextSetBit(i + 1)) {
            numbers.add(i);
        }
        return numbers;
    }

    /** The atom as it was made. */
    Pattern original(int part) {
        return parts.get(part).atom();
    }

    /** The live atoms as they were made. */
    List<Pattern> originals() {
        return live().stream().map(this::original).toList();
    }

    /** The heap and its pure conditions, for a reader. */
    Pattern describe() {
        return and(Atoms.concat(
                conditions.stream().filter(Pattern::isPredicate).toList(), List.of(library.work.star(originals()))));
    }

    /** The atom in terms of the unsolved variables. */
    Pattern atom(int part) {
        return resolved.computeIfAbsent(part, _ -> facts.resolve(original(part)));
    }

    List<Pattern> atoms(List<Integer> numbers) {
        return numbers.stream().map(this::atom).toList();
    }

    boolean isMeasured(int part) {
        return measured.get(part);
    }

    Owner owner(int part) {
        return owners.get(part);
    }

    /** The bases of the part's summary that are still possible, if there are several. */
    List<Base> bases(int part) {
        return open.getOrDefault(part, List.of());
    }

    private List<Part> parts(BitSet numbers) {
        return numbers(numbers).stream().map(parts::get).toList();
    }

    /** A condition on the heap of these parts, as a predicate. */
    Pattern on(BitSet scope, Pattern condition) {
        return Ownership.on(parts(scope), condition);
    }

    /** What can be told without the solver of a resolved condition on these parts. */
    Truth truth(BitSet scope, Pattern condition) {
        return Truth.of(condition, atom -> {
            Pattern key = Ownership.key(atom);
            if (key == null) {
                return facts.truth(atom);
            }
            Truth owned = facts.has(numbers(scope).stream().map(owners::get).toList(), key);
            boolean allCells = parts(scope).stream().allMatch(part -> part.key() != null);
            return owned == Truth.UNKNOWN && allCells ? facts.truth(facts.resolve(on(scope, atom))) : owned;
        });
    }

    Pattern knowledge() {
        List<Pattern> all = new ArrayList<>();
        for (Known next = known; next != null; next = next.earlier()) {
            all.add(next.fact().get());
        }
        return and(all.reversed());
    }

    boolean needsSolver() {
        return !open.isEmpty() || hasOwnership || facts.needsSolver();
    }

    Questions questions() {
        if (questions == null) {
            questions = new Questions(this);
        }
        return questions;
    }

    /** Whether a resolved predicate follows. */
    boolean entails(Pattern predicate) {
        return questions().entails(predicate);
    }
}
