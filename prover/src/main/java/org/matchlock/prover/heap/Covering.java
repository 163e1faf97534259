package org.matchlock.prover.heap;

import static org.matchlock.logic.Patterns.BOTTOM;
import static org.matchlock.logic.Patterns.TOP;
import static org.matchlock.logic.Patterns.equal;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import org.matchlock.kernel.heap.Ownership;
import org.matchlock.kernel.heap.SymbolicHeap;
import org.matchlock.logic.Application;
import org.matchlock.logic.Pattern;
import org.matchlock.logic.Patterns;
import org.matchlock.logic.Top;
import org.matchlock.logic.Variable;
import org.matchlock.prover.heap.pure.Facts;

/** Looks for ways to make the atoms of a symbolic heap from the parts of a branch, by matching and folding. */
final class Covering {
    enum Mode {
        /** Uses every part, with lemmas too. */
        WHOLE,
        /** Uses any of the parts. */
        SOME,
        /** May put atoms off, and reports what is left. */
        PARTIAL,
        /** Uses every part of a concrete heap, by the definitions alone. */
        EXACT
    }

    private record State(List<Want> agenda, Unifier.Pending pending, List<Want> postponed, boolean hasFolded) {}

    private static final int MOST_IDLE_FOLDS = 6;
    private static final int MOST_IDLE_FOLDS_WHEN_EXACT = 40;

    /** The keys of the cells that were wanted and missing; the urgent ones were wanted before any fold. */
    final Set<Pattern> missing = new LinkedHashSet<>();

    final Set<Pattern> urgent = new LinkedHashSet<>();
    /** The abstractions that were wanted and not there. */
    final Set<Pattern> unmatched = new LinkedHashSet<>();

    private final Branch branch;
    private final Library library;
    private final Mode mode;
    private final Unifier unifier;
    private final List<Integer> live;
    private final BitSet used = new BitSet();
    private final Map<Pattern, Integer> cells = new HashMap<>();
    private final List<Integer> others = new ArrayList<>();
    private Want root = new Want(TOP, Want.Freedom.ANY, 0, false);
    private int index;
    private Predicate<Match> accepts = _ -> true;
    private Consumer<Residual> residuals = _ -> {};
    private int steps;
    private boolean exhaustive = true;

    Covering(Branch branch, Mode mode, int steps) {
        this.branch = branch;
        this.library = branch.library;
        this.mode = mode;
        this.steps = steps;
        this.unifier = new Unifier(branch.facts);
        this.live = branch.live();
        for (int part : live) {
            if (Atoms.isCell(branch.atom(part))) {
                cells.put(Atoms.key(branch.atom(part)), part);
            } else {
                others.add(part);
            }
        }
    }

    /** Whether every way was tried, so that failure shows that there is none. */
    boolean wasExhaustive() {
        return exhaustive;
    }

    /** Gives up, from inside the test of a match. */
    void stop() {
        steps = 0;
    }

    /** Offers the covers of the cases to the test until it accepts one. */
    boolean any(List<SymbolicHeap> cases, Predicate<Match> test) {
        for (int i = 0; i < cases.size(); i++) {
            if (find(cases.get(i), i, Map.of(), _ -> Want.Freedom.ANY, test)) {
                return true;
            }
        }
        return false;
    }

    void residuals(SymbolicHeap side, Consumer<Residual> consumer) {
        residuals = consumer;
        any(List.of(side), _ -> false);
    }

    /** The same for one case, whose free variables may be bound to unknowns or to resolved terms. */
    boolean find(
            SymbolicHeap side,
            int number,
            Map<Variable, Pattern> bindings,
            IntFunction<Want.Freedom> freedom,
            Predicate<Match> test) {
        root = new Want(TOP, Want.Freedom.ANY, 0, false);
        root.bindings = bindings;
        root.witnesses = side.variables().stream().map(library.work::unknown).toList();
        index = number;
        accepts = test;
        SymbolicHeap body = Lemma.instance(side, bindings, root.witnesses);
        List<Want> wants = new ArrayList<>();
        for (Pattern atom : body.atoms()) {
            wants.add(new Want(branch.facts.resolve(atom), freedom.apply(wants.size()), 0, false));
        }
        root.children = wants;
        return proceed(
                new State(wants, Unifier.Pending.NONE, List.of(), false),
                body.conditions().stream().map(branch.facts::resolve).toList(),
                root);
    }

    /** Goes on under more conditions. On failure the unknowns are as they were. */
    private boolean proceed(State state, List<Pattern> conditions, Want scope) {
        if (--steps < 0) {
            exhaustive = false;
            return false;
        }
        if ((steps & 255) == 0) {
            library.work.deadline().check();
        }
        int mark = unifier.mark();
        Unifier.Pending pending = unifier.add(state.pending, conditions, scope);
        boolean found = pending != null && next(new State(state.agenda, pending, state.postponed, state.hasFolded));
        unifier.undo(mark);
        return found;
    }

    private boolean next(State state) {
        Want best = null;
        Pattern atom = TOP;
        int least = Integer.MAX_VALUE;
        for (int i = 0; i < state.agenda.size() && least > 0; i++) {
            Want want = state.agenda.get(i);
            Pattern resolved = unifier.resolve(want.atom);
            int cost = want.cost(resolved);
            if (cost < least) {
                best = want;
                atom = resolved;
                least = cost;
            }
        }
        if (best == null) {
            return finish(state);
        }
        List<Want> agenda = new ArrayList<>(state.agenda);
        agenda.remove(best);
        State rest = new State(agenda, state.pending, state.postponed, state.hasFolded);
        return make(best, atom, rest) || postpone(best, rest);
    }

    private boolean make(Want want, Pattern atom, State state) {
        if (Atoms.isCell(atom)) {
            return cell(want, atom, state);
        }

        for (int part : others) {
            Pattern there = branch.atom(part);
            boolean allowed = !used.get(part) && (want.freedom != Want.Freedom.MEASURED || branch.isMeasured(part));
            if (allowed && (Atoms.sameSymbol(atom, there) || atom.equals(there)) && take(want, atom, part, state)) {
                return true;
            }
        }
        if (!Atoms.mayUnfold(atom) || want.freedom == Want.Freedom.MEASURED || want.freedom == Want.Freedom.PRESENT) {
            exhaustive = false;
            return false;
        }
        return fold(want, atom, state);
    }

    private boolean cell(Want want, Pattern atom, State state) {
        Pattern key = Atoms.key(atom);
        Integer exact = cells.get(key);
        if (exact != null) {
            return !used.get(exact) && take(want, atom, exact, state);
        }
        if (!Workspace.hasUnknown(key)) {
            missing.add(key);
            if (!state.hasFolded) {
                urgent.add(key);
            }
            if (Facts.isRigid(key) && !branch.facts.needsSolver()) {
                return false;
            }
        }
        for (int part : live) {
            if (!used.get(part) && Atoms.isCell(branch.atom(part)) && take(want, atom, part, state)) {
                return true;
            }
        }
        return false;
    }

    private boolean take(Want want, Pattern atom, int part, State state) {
        Pattern there = branch.atom(part);
        List<Pattern> equations = new ArrayList<>();
        for (int i = 0; atom instanceof Application && i < atom.children().size(); i++) {
            equations.add(equal(atom.children().get(i), there.children().get(i)));
        }
        want.take(List.of(part));
        used.set(part);
        boolean found = proceed(state, equations, want);
        used.clear(part);
        return found;
    }

    private boolean fold(Want want, Pattern atom, State state) {
        Definition definition = library.definition(atom);
        exhaustive &= !definition.folds().isEmpty() || definition.unfolding() != null;
        boolean isAbstraction = Atoms.isAbstraction(atom);
        if (isAbstraction && mode != Mode.EXACT && unmatched.size() < 100) {
            unmatched.add(atom);
        }
        for (Fold fold : definition.folds()) {
            if (!(want.freedom == Want.Freedom.NOT_EMPTY && fold.body().atoms().isEmpty())
                    && fold(want, atom, fold, state)) {
                return true;
            }
        }
        for (Fold fold : isAbstraction && mode != Mode.EXACT && mode != Mode.PARTIAL
                ? List.copyOf(library.shortcuts(Atoms.symbol(atom)))
                : List.<Fold>of()) {
            if (fold(want, atom, fold, state)) {
                return true;
            }
        }
        return false;
    }

    private boolean fold(Want want, Pattern atom, Fold fold, State state) {
        SymbolicHeap side = fold.body();
        int anchor = fold.shortcut() ? anchor(side) : -1;
        int idle = anchor >= 0 || Atoms.hasCell(side) || !(atom instanceof Application) ? 0 : want.idle + 1;
        if (idle > (mode == Mode.EXACT ? MOST_IDLE_FOLDS_WHEN_EXACT : MOST_IDLE_FOLDS)
                && !side.atoms().isEmpty()) {
            exhaustive = false;
            return false;
        }
        List<Pattern> conditions = new ArrayList<>();
        want.take(List.of());
        want.fold = fold;
        want.bindings = fold.bindings(library.work, atom, conditions);
        want.witnesses = side.variables().stream().map(library.work::unknown).toList();
        SymbolicHeap body = Lemma.instance(side, want.bindings, want.witnesses);
        conditions.addAll(body.conditions());
        boolean isRecursive = want.isRecursive || library.isRecursive(atom);
        List<Want> children = new ArrayList<>();
        for (Pattern child : body.atoms()) {
            boolean repeats = anchor >= 0
                    && body.atoms().size() == 2
                    && Atoms.sameSymbol(child, atom)
                    && Atoms.sameSymbol(child, body.atoms().get(anchor));
            children.add(new Want(
                    child,
                    children.size() == anchor
                            ? Want.Freedom.PRESENT
                            : repeats ? Want.Freedom.NOT_EMPTY : Want.Freedom.ANY,
                    idle,
                    isRecursive));
        }
        want.children = children;
        return proceed(
                new State(Atoms.concat(children, state.agenda), state.pending, state.postponed, true),
                conditions,
                want);
    }

    /** A shortcut is taken only where its first recursive atom is present, so that it always uses something up. */
    private int anchor(SymbolicHeap body) {
        for (int i = 0; i < body.atoms().size(); i++) {
            if (library.isRecursive(body.atoms().get(i))) {
                return i;
            }
        }
        return -1;
    }

    private boolean postpone(Want want, State state) {
        if (mode != Mode.PARTIAL || (want.isRecursive && Atoms.isCell(want.atom))) {
            return false;
        }
        want.take(List.of());
        return proceed(
                new State(state.agenda, state.pending, Atoms.concat(state.postponed, List.of(want)), state.hasFolded),
                List.of(),
                want);
    }

    private boolean finish(State state) {
        List<Integer> left = live.stream().filter(part -> !used.get(part)).toList();
        if (mode == Mode.PARTIAL) {
            List<Pattern> conditions = new ArrayList<>(state.pending.obligations());
            state.pending.waiting().forEach(condition -> conditions.add(unifier.resolve(condition.pattern())));
            List<Pattern> atoms = Atoms.concat(state.postponed, state.agenda).stream()
                    .map(want -> unifier.resolve(want.atom))
                    .toList();
            residuals.accept(new Residual(left, List.of(Residual.closed(conditions, atoms))));
            return false;
        }
        if (state.agenda.isEmpty()) {
            return (mode == Mode.SOME || left.isEmpty()) && solveRest(state.pending);
        }
        return absorb(state, mode == Mode.SOME ? List.of() : left);
    }

    /** The last of the atoms that match any heap takes the parts that are left. */
    private boolean absorb(State state, List<Integer> left) {
        Want taker = state.agenda.getLast();
        List<Pattern> conditions = new ArrayList<>();
        exhaustive &= state.agenda.stream().allMatch(want -> want.atom instanceof Top)
                && state.pending.waiting().stream()
                        .allMatch(one -> one.pattern().isPredicate());
        for (Want want : state.agenda) {
            want.take(want.equals(taker) ? left : List.of());
            Pattern contents = library.work.star(branch.atoms(want.parts));
            if (Workspace.isUnknown(unifier.resolve(want.atom))) {
                conditions.add(Patterns.isTerm(contents) ? equal(want.atom, contents) : BOTTOM);
            }
        }
        int mark = unifier.mark();
        Unifier.Pending pending = unifier.add(state.pending, conditions, taker);
        boolean found = false;
        if (pending != null) {
            List<Unifier.Condition> waiting = new ArrayList<>(pending.waiting());
            state.agenda.stream()
                    .filter(want -> Ownership.isCondition(want.atom))
                    .forEach(want -> waiting.add(new Unifier.Condition(want.atom, want)));
            found = solveRest(new Unifier.Pending(waiting, pending.obligations()));
        }
        unifier.undo(mark);
        return found;
    }

    private boolean solveRest(Unifier.Pending pending) {
        exhaustive &= pending.waiting().stream()
                .map(Unifier.Condition::pattern)
                .allMatch(one -> one.isPredicate() || !Workspace.hasUnknown(unifier.resolve(one)));
        return new Completion(branch, unifier, root, index, () -> --steps >= 0, accepts).finish(pending);
    }
}
