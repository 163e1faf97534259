package org.matchlock.prover.guided;

import static org.matchlock.logic.Patterns.BOTTOM;
import static org.matchlock.logic.Patterns.and;

import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.matchlock.kernel.proof.Derivation;
import org.matchlock.kernel.proof.Hint;
import org.matchlock.kernel.reach.Branch;
import org.matchlock.kernel.reach.Calculus;
import org.matchlock.kernel.reach.Move;
import org.matchlock.kernel.reach.Reachability;
import org.matchlock.kernel.reach.symbolic.Listener;
import org.matchlock.kernel.reach.symbolic.Names;
import org.matchlock.kernel.reach.symbolic.Parts;
import org.matchlock.kernel.reach.symbolic.Semantics;
import org.matchlock.kernel.reach.symbolic.State;
import org.matchlock.logic.Deadline;
import org.matchlock.logic.Implies;
import org.matchlock.logic.Pattern;
import org.matchlock.logic.Variable;
import org.matchlock.logic.Variables;

/** Executes one claim symbolically, depth first, as its guide advises. Each cut starts a search of its own. */
final class Search {
    private static final int MOST_FORKS = 80;
    private static final int FORKS_BEFORE_DOUBT = 24;
    private static final int MOST_STEPS = 300_000;
    private static final int MOST_EXPOSURES = 10;

    /** Unwinds the search. */
    static final class Stopped extends RuntimeException {
        private static final long serialVersionUID = 1;
        final transient Failure failure;

        Stopped(Failure failure) {
            super(null, null, false, false);
            this.failure = failure;
        }
    }

    /** What a path has passed. */
    record Path(Guide guide, Map<Object, CutClaim> cuts, Set<Variable> carried, int forks, int moment) {
        Path with(Guide next) {
            return new Path(next, cuts, carried, forks, moment);
        }

        Path at(int now) {
            return new Path(guide, cuts, carried, forks, now);
        }
    }

    /** What has been tried since the path last moved on, and the failure that began it. */
    private record Attempts(
            int exposures, int splits, @Nullable Failure first) {
        static final Attempts NONE = new Attempts(0, 0, null);
    }

    final Knowledge knowledge;
    final Calculus calculus;
    final Deadline deadline;
    private final Reachability claim;
    private final Effort effort;
    private final Script script;
    private final Proof proof;
    private int steps;

    Search(Knowledge knowledge, Pattern claim, Effort effort, Proof proof, Deadline deadline) {
        this.knowledge = knowledge;
        this.claim = Objects.requireNonNull(Reachability.of(claim));
        this.effort = effort;
        this.deadline = deadline;
        this.proof = proof;
        this.script = new Script(claim);
        this.calculus = new Calculus(Semantics.of(knowledge.pure().theory()), claim, Listener.NONE, deadline);
        proof.scripts.add(script);
    }

    Reasoner reasoner(State state) {
        return new Reasoner(knowledge, calculus.simplifier(state), effort, deadline);
    }

    void run(Guide guide) {
        List<Variable> plain = claim.variables().stream()
                .filter(variable -> !variable.sort().equals(knowledge.heap()))
                .toList();
        Path start =
                new Path(guide, Map.of(), with(Variables.free(((Implies) script.claim).conclusion()), plain), 0, -1);
        calculus.start().forEach(branch -> follow(branch, start, Attempts.NONE));
    }

    private static Set<Variable> with(Set<Variable> some, Collection<Variable> more) {
        Set<Variable> all = new HashSet<>(some);
        all.addAll(more);
        return all;
    }

    /** Plain steps go round this loop, and all else recurs. */
    private void follow(Branch start, Path first, Attempts attempts) {
        Branch branch = start;
        Path path = first;
        Cycles cycles = new Cycles();
        for (Attempts tried = attempts; ; tried = Attempts.NONE) {
            Guide.Advice advice =
                    path.guide.advise(branch.state().term(), branch.state().values());
            proof.moments.add(new Moment(path.moment, branch, advice));
            path = path.at(proof.moments.size() - 1);
            Guide next = stepper(advice, branch);
            if (next == null) {
                obey(advice, branch, path, tried);
                return;
            }
            Optional<Move> circling = cycles.visit(branch.state());
            if (circling.isPresent()) {
                script.add(new Reasoner.Justified(circling.get().on(), List.of()));
                if (circling.get() == Move.REPEAT) {
                    return;
                }
            }
            List<Branch> successors = step(branch, path);
            if (successors.size() != 1 || !successors.getFirst().cause().moved()) {
                fork(successors, advice, path, next);
                return;
            }
            branch = successors.getFirst();
            path = path.with(next);
        }
    }

    /** The guide after the step, if a step is what to do now. */
    private @Nullable Guide stepper(Guide.Advice advice, Branch branch) {
        return switch (advice) {
            case Guide.Step(Guide next) -> next;
            case Guide.Access(Pattern key, Guide next)
            when reasoner(branch.state()).hasEntry(key) -> next;
            case Guide.Read(Pattern sequence, Guide next)
            when Parts.operands(sequence).stream().limit(1).anyMatch(Parts::isItem) -> next;
            default -> null;
        };
    }

    private List<Branch> step(Branch branch, Path path) {
        if (++steps > MOST_STEPS || path.forks > MOST_FORKS) {
            throw new Stopped(new Failure(branch.state(), path.guide, null, null));
        }
        script.addStep();
        return calculus.apply(Move.STEP.on(), branch);
    }

    private void fork(List<Branch> successors, Guide.Advice advice, Path path, Guide next) {
        for (Branch branch : successors) {
            if (!branch.cause().moved()) {
                giveUp(branch, path, Attempts.NONE, new Failure(branch.state(), path.guide, advice, null), List.of());
            } else if (!isRefuted(branch, path.forks >= FORKS_BEFORE_DOUBT)) {
                follow(
                        branch,
                        new Path(
                                next,
                                path.cuts,
                                path.carried,
                                path.forks + (successors.getFirst().cause().moved() ? 1 : 0),
                                path.moment),
                        Attempts.NONE);
            }
        }
    }

    private boolean isRefuted(Branch branch, boolean thoroughly) {
        Reasoner reasoner = reasoner(branch.state());
        Optional<Derivation> refutation = thoroughly ? reasoner.prove(BOTTOM) : reasoner.atAGlance(BOTTOM);
        refutation.map(Reasoner.Justified::deduction).ifPresent(script::add);
        return refutation.isPresent();
    }

    private void obey(Guide.Advice advice, Branch branch, Path path, Attempts tried) {
        Reasoner reasoner = reasoner(branch.state());
        Failure failure = new Failure(branch.state(), path.guide, advice, null);
        Optional<Reasoner.Justified> tidying = reasoner.dropEmpty();
        if (tidying.isPresent()) {
            refine(List.of(tidying.get()), branch, path, tried);
            return;
        }
        boolean forgets = advice instanceof Guide.Call || (advice instanceof Guide.Cut cut && cut.recurs());
        Optional<Reasoner.Justified> spelling =
                forgets && tried.exposures < MOST_EXPOSURES / 2 ? reasoner.spellOut() : Optional.empty();
        if (spelling.isPresent()) {
            explicate(spelling.map(List::of), branch, path, tried, failure);
            return;
        }
        switch (advice) {
            case Guide.Access access ->
                explicate(reasoner.expose(access.key()).map(List::of), branch, path, tried, failure);
            case Guide.Read read ->
                explicate(
                        Parts.operands(read.sequence()).stream().findFirst().map(reasoner::open),
                        branch,
                        path,
                        tried,
                        failure);
            case Guide.Call call -> call(call, branch, path, tried);
            case Guide.Cut cut -> cut(cut, branch, path, tried);
            case Guide.Repeat repeat -> repeat(repeat, branch, path, tried);
            case Guide.Finish _ -> finish(branch, path, tried);
            default -> giveUp(branch, path, tried, failure, List.of());
        }
    }

    private void explicate(
            Optional<List<Reasoner.Justified>> moves, Branch branch, Path path, Attempts tried, Failure failure) {
        if (moves.isPresent() && tried.exposures < MOST_EXPOSURES) {
            refine(moves.get(), branch, path, new Attempts(tried.exposures + 1, tried.splits, tried.first));
        } else {
            giveUp(branch, path, tried, failure, List.of());
        }
    }

    /** Makes moves that take no step. Each but the last leaves at most one branch. */
    private void refine(List<Reasoner.Justified> moves, Branch branch, Path path, Attempts tried) {
        script.add(moves.getFirst());
        List<Branch> cases = calculus.apply(moves.getFirst().move(), branch);
        for (Branch each : cases) {
            if (moves.size() > 1) {
                refine(moves.subList(1, moves.size()), each, path, tried);
            } else if (cases.size() == 1 || !isRefuted(each, false)) {
                follow(each, path, tried);
            }
        }
    }

    /** The last resorts: that there is no such state, or that more is known in each case of some abstraction. */
    private void giveUp(Branch branch, Path path, Attempts tried, Failure failure, List<Pattern> unproved) {
        if (unproved.isEmpty() && isRefuted(branch, true)) {
            return;
        }
        Failure first = Objects.requireNonNullElse(tried.first, failure);
        Reasoner reasoner = reasoner(branch.state());
        Set<Variable> involved = Variables.free(and(unproved));
        Optional<Reasoner.Justified> split = tried.splits >= effort.splits()
                ? Optional.empty()
                : reasoner.describedParts().stream()
                        .sorted(Comparator.comparing((Pattern part) -> !reasoner.hasOneCase(part))
                                .thenComparing(part -> Collections.disjoint(
                                        Variables.free(Objects.requireNonNull(reasoner.description(part))), involved))
                                .thenComparingLong(part -> Names.number((Variable) part)))
                        .flatMap(part -> reasoner.unfold(part).stream())
                        .findFirst();
        if (split.isPresent()) {
            refine(List.of(split.get()), branch, path, new Attempts(tried.exposures, tried.splits + 1, first));
        } else if (unproved.isEmpty() || !isRefuted(branch, true)) {
            throw new Stopped(first);
        }
    }

    /** Makes the moves of a match and hands on its result, or else makes the state more explicit and asks the guide again. */
    private void match(
            Matching matching,
            Function<Map<Variable, Pattern>, Hint> move,
            Failure failure,
            Branch branch,
            Path path,
            Attempts tried,
            Consumer<Matching.Success> then) {
        Optional<Matching.Success> success = matching.attempt(move);
        if (success.isPresent()) {
            success.get().moves().forEach(script::add);
            then.accept(success.get());
            return;
        }
        Mismatch mismatch = matching.fitter.mismatch();
        Failure explained = new Failure(failure.state(), failure.guide(), failure.advice(), mismatch);
        Optional<List<Reasoner.Justified>> moves = matching.hadCandidate() || tried.exposures >= MOST_EXPOSURES
                ? Optional.empty()
                : hint(matching.fitter, reasoner(branch.state()));
        if (moves.isPresent()) {
            refine(
                    moves.get(),
                    branch,
                    path,
                    new Attempts(
                            tried.exposures + 1, tried.splits, Objects.requireNonNullElse(tried.first, explained)));
        } else {
            giveUp(
                    branch,
                    path,
                    tried,
                    explained,
                    mismatch.kind() == Mismatch.Kind.UNPROVED ? mismatch.patterns() : List.of());
        }
    }

    private static Optional<List<Reasoner.Justified>> hint(Fitter fitter, Reasoner reasoner) {
        return fitter.equations.unopened.stream()
                .findFirst()
                .map(reasoner::open)
                .or(() -> fitter.extraParts.stream()
                        .flatMap(part -> reasoner.unfold(part).stream())
                        .findFirst()
                        .map(List::of))
                .or(() -> fitter.missingKeys.stream()
                        .flatMap(key -> reasoner.expose(key).stream())
                        .findFirst()
                        .map(List::of));
    }

    private void call(Guide.Call call, Branch branch, Path path, Attempts tried) {
        Matching matching = new Matching(this, branch, ((Implies) call.claim()).premise(), Map.of());
        match(
                matching,
                found -> Move.CLAIM.by(0, found, call.claim()),
                new Failure(branch.state(), path.guide, call, null),
                branch,
                path,
                tried,
                success -> {
                    proof.called.add(call.claim());
                    success.next().ifPresent(next -> follow(next, path.with(call.next()), Attempts.NONE));
                });
    }

    private void finish(Branch branch, Path path, Attempts tried) {
        Map<Variable, Pattern> given = new HashMap<>(branch.state().values());
        claim.existentials().forEach(given::remove);
        Failure failure = new Failure(branch.state(), path.guide, new Guide.Finish(), null);
        match(
                new Matching(this, branch, claim.target(), given),
                found -> Move.REACHED.by(0, found),
                failure,
                branch,
                path,
                tried,
                _ -> {});
    }

    /** A cut's claim has this claim's target, so the state after it needs only to be recognised. */
    private void arrive(Matching.Success success, Path path) {
        success.next().ifPresent(next -> finish(next, path.with((_, _) -> new Guide.Finish()), Attempts.NONE));
    }

    private void cut(Guide.Cut cut, Branch branch, Path path, Attempts tried) {
        Map<Variable, Pattern> given = new HashMap<>();
        Variables.free(cut.pattern()).stream()
                .filter(variable -> !cut.unknowns().contains(variable))
                .forEach(variable -> given.put(variable, variable));
        Function<Map<Variable, Pattern>, CutClaim> claims = found -> CutClaim.of(
                cut, found, reasoner(branch.state()), path.carried, ((Implies) script.claim).conclusion(), knowledge);
        Function<Map<Variable, Pattern>, Hint> move =
                claims.andThen(made -> Move.CLAIM.by(0, made.witnesses(), made.claim()));
        match(
                new Matching(this, branch, cut.pattern(), given),
                move,
                new Failure(branch.state(), path.guide, cut, null),
                branch,
                path,
                tried,
                success -> {
                    arrive(success, path);
                    CutClaim made = claims.apply(success.witnesses());
                    Map<Object, CutClaim> cuts = new HashMap<>(path.cuts);
                    cuts.put(cut.name(), made);
                    Set<Variable> carried = with(path.carried, cut.recurs() ? made.fixed() : cut.remembered());
                    new Search(knowledge, made.claim(), effort, proof, deadline)
                            .leave(new Path(cut.next(), cuts, carried, path.forks, path.moment));
                });
    }

    private void leave(Path path) {
        for (Branch branch : calculus.start()) {
            fork(step(branch, path), new Guide.Step(path.guide), path, path.guide);
        }
    }

    private void repeat(Guide.Repeat repeat, Branch branch, Path path, Attempts tried) {
        CutClaim made = Objects.requireNonNull(path.cuts.get(repeat.name()));
        Map<Variable, Pattern> given = new LinkedHashMap<>(branch.state().values());
        given.keySet().retainAll(made.fixed());
        Matching matching = new Matching(this, branch, ((Implies) made.claim()).premise(), given);
        Function<Map<Variable, Pattern>, Hint> move = found -> {
            Map<Variable, Pattern> all = new LinkedHashMap<>(given);
            all.putAll(found);
            return Move.CLAIM.by(0, all, made.claim());
        };
        match(
                matching,
                move,
                new Failure(branch.state(), path.guide, repeat, null),
                branch,
                path,
                tried,
                success -> arrive(success, path));
    }
}
