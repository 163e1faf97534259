package org.matchlock.prover.heap;

import static org.matchlock.logic.Patterns.BOTTOM;
import static org.matchlock.logic.Patterns.TOP;
import static org.matchlock.logic.Patterns.exists;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.matchlock.kernel.heap.SymbolicHeap;
import org.matchlock.kernel.proof.Derivation;
import org.matchlock.logic.And;
import org.matchlock.logic.Equals;
import org.matchlock.logic.Pattern;
import org.matchlock.logic.Patterns;
import org.matchlock.logic.Variable;
import org.matchlock.logic.Variables;
import org.matchlock.prover.heap.pure.Equations;
import org.matchlock.prover.heap.pure.Terms;

/**
 * Proves implications between symbolic heaps. Where matching and folding get stuck, it tries the induction hypothesis,
 * then lemmas conjectured from what is left, and then unfolding.
 */
final class Search {
    private static final int SPLITS = 60;
    private static final int MOST_INDUCTIONS = 3;

    private final Library library;
    private final Closing closing;
    private final Discovery discovery;
    private @Nullable Branch stuck;
    private final Runnable pause;
    private int splitsLeft;

    /** The pause runs at every branch, so that other work can share the time. It may throw to end the search. */
    Search(Library library, Runnable pause) {
        this.pause = pause;
        this.library = library;
        this.closing = new Closing(library);
        this.discovery = new Discovery(library);
    }

    /** The last branch at which splitting ran out of ideas, which is likely to hold a counterexample. */
    @Nullable
    Branch stuck() {
        return stuck;
    }

    /** A proof by matching and folding alone. */
    @Nullable
    Derivation direct(Pattern statement) {
        Derivation pairwise = statement.children().stream().allMatch(Congruence::applies)
                ? new Congruence(library).prove(statement)
                : null;
        if (pairwise != null) {
            return pairwise;
        }
        Lemma goal = Lemma.goal(statement, library.work.heap);
        Target target = new Target.Fixed(goal.right);
        return derive(
                goal,
                -1,
                Closing.all(
                        Branch.roots(library, goal, -1, false),
                        root -> closing.attempt(root, target, 1).script()));
    }

    @Nullable
    Derivation prove(Pattern statement, int round) {
        Lemma goal = Lemma.goal(statement, library.work.heap);
        Supplier<@Nullable Derivation> general = () -> derive(
                goal, -1, cases(Branch.roots(library, goal, -1, true), new Target.Fixed(goal.right), Effort.of(round)));
        if (goal.left.size() != 1) {
            return general.get();
        }
        List<Pattern> atoms = goal.left.getFirst().atoms();
        Supplier<@Nullable Derivation> asStated =
                () -> byInduction(goal, Effort.of(round).nested(atoms.size(), atoms.size()));
        // Someone who relates the contents of a few structures has most likely stated the right induction.
        boolean isLemma = atoms.stream().filter(Atoms::isAbstraction).count() <= 2
                && goal.right.stream()
                        .flatMap(side -> side.atoms().stream())
                        .anyMatch(atom -> Atoms.isAbstraction(atom)
                                && atom.contains(part -> !part.equals(atom)
                                        && (Functions.isCall(part)
                                                || part.sort().domain().isCollection())));
        Derivation derivation = (isLemma ? asStated : general).get();
        return derivation != null ? derivation : (isLemma ? general : asStated).get();
    }

    @Nullable
    List<Step> cases(List<Branch> roots, Target target, Effort effort) {
        Path path = new Path(target, null, effort, effort.fuel(), true);
        return Closing.all(roots, path::solve);
    }

    private @Nullable Derivation derive(Lemma goal, int measured, @Nullable List<Step> branches) {
        return branches == null ? null : Step.derive(goal.statement, library.work.heap, measured, branches);
    }

    private @Nullable Derivation lemma(Pattern statement, Effort effort) {
        Lemma goal = Lemma.goal(statement, library.work.heap);

        Path plain = new Path(new Target.Fixed(goal.right), null, effort, 0, false);
        Derivation derivation = derive(goal, -1, Closing.all(Branch.roots(library, goal, -1, true), plain::solve));
        return derivation != null || goal.left.size() != 1 ? derivation : byInduction(goal, effort);
    }

    private @Nullable Derivation byInduction(Lemma goal, Effort effort) {
        Target target = new Target.Fixed(goal.right);
        Branch plain = Branch.roots(library, goal, -1, true).getFirst();
        Set<Pattern> missing = closing.attempt(plain, target, 1).covering().missing;
        List<Integer> atoms = new ArrayList<>(closing.unfoldable(plain));
        atoms.sort(Comparator.comparing(part -> !closing.exposes(plain, part, missing)));
        for (int atom : atoms.subList(0, Math.min(atoms.size(), Math.min(MOST_INDUCTIONS, effort.round() + 1)))) {
            Path path = new Path(target, new Hypothesis(goal, atom), effort, effort.fuel(), true);
            Derivation derivation = derive(
                    goal,
                    atom,
                    Closing.all(
                            Branch.roots(library, goal, atom, true), root -> closing.unfold(root, atom, path::solve)));
            if (derivation != null) {
                return derivation;
            }
        }
        return null;
    }

    /** What may still be spent on the way from here to a leaf. */
    private final class Path {
        private final Target target;
        private final @Nullable Hypothesis hypothesis;
        private final Effort effort;
        private final int fuel;
        private final boolean conjectures;

        Path(Target target, @Nullable Hypothesis hypothesis, Effort effort, int fuel, boolean conjectures) {
            this.target = target;
            this.hypothesis = hypothesis;
            this.effort = effort;
            this.fuel = fuel;
            this.conjectures = conjectures;
        }

        private Path spent() {
            return new Path(target, hypothesis, effort, fuel - 1, conjectures);
        }

        private Path shallow() {
            return new Path(target, hypothesis, effort, 0, false);
        }

        @Nullable
        Step solve(Branch branch) {
            Closing.Attempt attempt = closing.attempt(branch, target, effort.round());
            if (attempt.script() != null) {
                return attempt.script();
            }
            pause.run();
            int forced = closing.forced(branch, attempt.covering().urgent);
            if (forced >= 0) {
                return closing.unfold(branch, forced, this::solve);
            }
            Step script = byHypothesis(branch, shallow());
            if (script == null
                    && conjectures
                    && hypothesis == null
                    && discovery.addShortcuts(branch, attempt.covering().unmatched, effort, Search.this::lemma)) {
                return solve(branch);
            }
            if (script == null && (hypothesis == null || attempt.doubt() != null)) {
                splitsLeft = SPLITS * effort.round() * effort.round();
                script = bySplitting(branch, attempt);
            }
            return script != null || !conjectures ? script : byGuessing(branch, attempt);
        }

        private @Nullable Step byGuessing(Branch branch, Closing.Attempt attempt) {
            Step script = fuel == 0 ? null : Shapes.split(branch, spent()::solve);
            script = script != null ? script : byGivenLemma(branch);
            int further = hypothesis == null || fuel == 0 ? -1 : hypothesis.onTheWayBack(branch);
            script = script != null || further < 0 ? script : closing.unfold(branch, further, spent()::solve);
            boolean again = hypothesis != null && hypothesis.wasUsed(branch);
            script = script != null || again ? script : byHypothesis(branch, this);
            script = script != null ? script : byConjecture(branch);
            script = script != null || !again ? script : byHypothesis(branch, this);
            script = script != null ? script : closing.byTheory(branch, BOTTOM, _ -> Step.absurd());
            return script != null || fuel == 0 ? script : byUnfolding(branch, attempt, further);
        }

        /** Splits on aliasing until matching succeeds. One failure ends it, since splitting loses nothing. */
        private @Nullable Step bySplitting(Branch branch, Closing.Attempt attempt) {
            Pattern predicate =
                    attempt.doubt() != null ? attempt.doubt() : Closing.undecided(branch, attempt.covering().missing);
            if (predicate == null || --splitsLeft < 0 || (Terms.bound(predicate) != null && splitsLeft % 8 == 0)) {
                stuck = effort.fewest() == Integer.MAX_VALUE && predicate == null ? branch : stuck;
                return null;
            }
            return Closing.split(branch, predicate, this::afterSplit, this::afterSplit);
        }

        private @Nullable Step afterSplit(Branch branch) {
            pause.run();
            Closing.Attempt attempt = closing.attempt(branch, target, effort.round());
            int forced = attempt.script() != null ? -1 : closing.forced(branch, attempt.covering().urgent);
            return attempt.script() != null
                    ? attempt.script()
                    : forced >= 0 ? closing.unfold(branch, forced, this::afterSplit) : bySplitting(branch, attempt);
        }

        private @Nullable Step byHypothesis(Branch branch, Path then) {
            for (Match match : hypothesis == null ? List.<Match>of() : hypothesis.matches(branch)) {
                Step script = assumeHypothesis(branch, match, then);
                if (script != null) {
                    return script;
                }
            }
            return null;
        }

        /** Where the hypothesis' guard fails, there is a base case to prove. */
        private @Nullable Step assumeHypothesis(Branch branch, Match match, Path then) {
            Lemma goal = Objects.requireNonNull(hypothesis).goal();
            Pattern doubt = Closing.doubt(branch, match);
            if (doubt == null || doubt.contains(Functions::isCall)) {
                return closing.justified(
                        branch,
                        match,
                        chosen ->
                                Closing.use(chosen, goal, match.bindings(), match.cover(), match.used(), then::solve));
            }
            if (fuel == 0 || !branch.questions().allows(doubt)) {
                return null;
            }
            return Closing.split(branch, doubt, holds -> assumeHypothesis(holds, match, then), spent()::solve);
        }

        private @Nullable Step byGivenLemma(Branch branch) {
            for (Lemma lemma : Connectives.eliminations(branch)) {
                Step script = new GivenLemma(closing, lemma, true).apply(branch, this::solve);
                if (script != null) {
                    return script;
                }
            }
            for (Lemma lemma : fuel == 0 ? List.<Lemma>of() : library.forwardLemmas()) {
                Step script = new GivenLemma(closing, lemma, false).apply(branch, spent()::solve);
                if (script != null) {
                    return script;
                }
            }
            return Connectives.introduce(
                    branch,
                    target.cases(),
                    claim -> new Claims(library, Search.this).prove(claim, effort.round()),
                    shallow()::solve);
        }

        private @Nullable Step byConjecture(Branch branch) {
            for (Residual residual : discovery.residuals(branch, target.cases())) {
                Step script = withChosenSizes(branch, residual);
                script = script != null ? script : byLemmas(branch, residual);
                if (script != null) {
                    return script;
                }
            }
            return null;
        }

        /** Picks the sizes of the wanted atoms first, so that the lemma need not find them. */
        private @Nullable Step withChosenSizes(Branch branch, Residual residual) {
            if (residual.cases().size() != 1) {
                return null;
            }
            SymbolicHeap side = residual.cases().getFirst();
            List<Variable> unknowns = side.variables().stream()
                    .filter(library.numbers.variables(side.conditions(), side.atoms(), List.of())::contains)
                    .toList();
            Pattern sameSize =
                    unknowns.isEmpty() ? null : library.numbers.sameSize(branch.atoms(residual.parts()), side.atoms());
            if (sameSize == null) {
                return null;
            }
            // The solver is far quicker without a quantifier, and a lone size is fixed by the others.
            Pattern fixed = unknowns.size() == 1 && sameSize instanceof Equals equation
                    ? Equations.solutions(equation, unknowns::contains).stream()
                            .map(Equations.Solution::value)
                            .filter(Patterns::isFunctional)
                            .findFirst()
                            .orElse(null)
                    : null;
            if (fixed != null) {
                Residual sized = Discovery.withoutKnown(branch, residual.with(Map.of(unknowns.getFirst(), fixed)));
                return sized == null ? null : byLemmas(branch, sized);
            }
            List<Variable> names = library.work.fresh(unknowns);
            Map<Variable, Pattern> naming = Atoms.bind(unknowns, names);
            List<Pattern> atoms = Terms.substitute(side.atoms(), naming::get);
            List<Pattern> conditions = Terms.substitute(side.conditions(), naming::get);
            List<Pattern> choice =
                    Atoms.concat(Guards.implied(library, branch.atoms(residual.parts()), atoms), conditions);
            choice.removeIf(one -> Workspace.hasUnknown(one) || Collections.disjoint(Variables.free(one), names));
            Pattern claim = exists(names, new And(choice));
            if (!claim.isPredicate() || !branch.entails(claim)) {
                return null;
            }
            List<Step> branches = Closing.all(branch.have(claim, names), chosen -> {
                List<Pattern> open = conditions.stream()
                        .filter(one -> !choice.contains(one))
                        .map(chosen.facts::resolve)
                        .toList();
                return byLemmas(
                        chosen,
                        new Residual(
                                residual.parts(),
                                List.of(Residual.closed(
                                        open,
                                        atoms.stream()
                                                .map(chosen.facts::resolve)
                                                .toList()))));
            });
            return branches == null ? null : Step.have(claim, branches);
        }

        private @Nullable Step byLemmas(Branch branch, Residual residual) {
            List<Residual> components = residual.components(branch);
            boolean absorbs =
                    residual.cases().stream().anyMatch(side -> side.atoms().contains(TOP));
            List<Residual> needed = components.stream()
                    .filter(one -> !absorbs
                            || one.cases().size() != 1
                            || !one.cases().getFirst().atoms().stream().allMatch(TOP::equals))
                    .toList();
            boolean apart = needed.stream()
                    .allMatch(one -> one.parts().stream().anyMatch(part -> Atoms.mayUnfold(branch.atom(part))));
            Step script = apart && !needed.isEmpty() ? byLemmas(branch, needed) : null;
            return script != null || components.size() == 1 || target.keepsFrame()
                    ? script
                    : byLemmas(branch, List.of(residual));
        }

        private @Nullable Step byLemmas(Branch branch, List<Residual> residuals) {
            if (residuals.isEmpty()) {
                return new Path(target, null, effort, 0, false).solve(branch);
            }
            Residual first = residuals.getFirst();
            Discovery.Use use = first.parts().stream().anyMatch(part -> Atoms.mayUnfold(branch.atom(part)))
                    ? discovery.lemma(branch, first, effort, Search.this::lemma)
                    : null;
            if (use == null) {
                return null;
            }

            return Closing.use(
                    branch,
                    use.lemma(),
                    use.bindings(),
                    use.cover(),
                    use.parts(),
                    next -> byLemmas(next, residuals.subList(1, residuals.size())));
        }

        private @Nullable Step byUnfolding(Branch branch, Closing.Attempt attempt, int tried) {
            Pattern doubt = attempt.doubt();
            Step script = doubt == null ? null : Closing.split(branch, doubt, spent()::solve, spent()::solve);
            List<Integer> parts = new ArrayList<>(closing.unfoldable(branch));
            parts.removeIf(part -> part == tried);
            parts.sort(
                    Comparator.comparing((Integer part) -> !closing.exposes(branch, part, attempt.covering().missing))
                            .thenComparing(part -> !branch.isMeasured(part)));
            for (int part : parts.subList(0, Math.min(parts.size(), effort.round() > 2 ? 2 : 1))) {
                script = script != null ? script : closing.unfold(branch, part, spent()::solve);
            }
            return script;
        }
    }
}
