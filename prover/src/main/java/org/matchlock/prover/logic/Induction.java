package org.matchlock.prover.logic;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.matchlock.kernel.proof.Derivation;
import org.matchlock.kernel.rules.CoarseRule;
import org.matchlock.logic.Application;
import org.matchlock.logic.Deadline;
import org.matchlock.logic.Domain;
import org.matchlock.logic.Equals;
import org.matchlock.logic.Pattern;
import org.matchlock.logic.Sort;
import org.matchlock.logic.Variable;
import org.matchlock.logic.Variables;
import org.matchlock.logic.model.StandardModel;
import org.matchlock.logic.theory.Axiom;
import org.matchlock.logic.theory.DataType;
import org.matchlock.logic.theory.Theory;
import org.matchlock.prover.goal.Finding;
import org.matchlock.prover.goal.Goal;
import org.matchlock.prover.goal.Steps;
import org.matchlock.prover.goal.Tactic;

/**
 * Induction on one variable of the goal at a time, with the others generalised. A case that the solver leaves open gets a
 * guessed lemma or, failing that, an induction of its own.
 */
public final class Induction implements Tactic {
    private static final int DEEPEST = 3;
    private static final int MOST_VARIABLES = 4;
    private static final long LEAST_LEAF_MILLIS = 40;
    private static final int LEAVES_PER_ATTEMPT = 12;

    private final Predicate<Goal> plausible;

    /** Guessed lemmas are tried only if they pass the test. */
    public Induction(Predicate<Goal> plausible) {
        this.plausible = plausible;
    }

    @Override
    public Optional<Finding> attempt(Goal goal) {
        if (candidates(goal.theory(), CoarseRule.opened(goal.pattern())).isEmpty()) {
            return Optional.empty();
        }
        Search search = new Search(
                Duration.ofMillis(Math.max(LEAST_LEAF_MILLIS, goal.deadline().remainingMillis() / LEAVES_PER_ATTEMPT)));
        try {
            for (int depth = 1; depth <= DEEPEST; depth++) {
                Optional<Derivation> proof = search.induct(goal, depth);
                if (proof.isPresent()) {
                    return proof.map(Finding.Proof::new);
                }
            }
        } catch (Deadline.Expired e) {
            search.ranOutOfTime = true;
        }
        Finding.Stuck stuck = new Finding.Stuck(search.firstFailure, search.firstOpenCase);
        return Optional.of(search.ranOutOfTime ? new Finding.Unfinished(stuck) : stuck);
    }

    static boolean isInductive(Theory theory, Sort sort) {
        Domain domain = sort.domain();
        return domain == Domain.NAT
                || domain == Domain.INT
                || domain == Domain.SEQ
                || theory.dataType(sort).filter(DataType::inductive).isPresent();
    }

    /** The variables to try, first those that are taken apart most often by the equations of the symbols around them. */
    private static List<Variable> candidates(Theory theory, Pattern goal) {
        Map<Variable, Integer> score = new LinkedHashMap<>();
        for (Variable variable : Variables.free(goal)) {
            if (isInductive(theory, variable.sort())) {
                score.put(variable, 0);
            }
        }
        Set<List<Object>> split = new HashSet<>();
        for (Axiom axiom : theory.axioms()) {
            if (CoarseRule.opened(axiom.pattern()) instanceof Equals(Application head, Pattern _)) {
                IntStream.range(0, head.arguments().size())
                        .filter(i -> !(head.argument(i) instanceof Variable))
                        .forEach(i -> split.add(List.of(head.symbol(), i)));
            }
        }
        goal.forEach(part -> {
            for (int i = 0;
                    part instanceof Application call && i < call.arguments().size();
                    i++) {
                int weight = split.contains(List.of(call.symbol(), i))
                        ? 10
                        : StandardModel.interprets(call.symbol()) ? 0 : 1;
                if (call.argument(i) instanceof Variable variable) {
                    score.computeIfPresent(variable, (_, soFar) -> soFar + weight);
                }
            }
        });
        return score.keySet().stream()
                .sorted(Comparator.comparingInt(variable -> -score.getOrDefault(variable, 0)))
                .limit(MOST_VARIABLES)
                .toList();
    }

    private final class Search {
        private final Duration leafTime;
        private final Map<Pattern, Optional<Derivation>> leaves = new HashMap<>();
        private String firstFailure = "induction does not prove it";
        private List<Pattern> firstOpenCase = List.of();
        private boolean ranOutOfTime;

        Search(Duration leafTime) {
            this.leafTime = leafTime;
        }

        Optional<Derivation> induct(Goal goal, int depth) {
            Pattern open = CoarseRule.opened(goal.pattern());
            for (Variable variable : depth == 0 ? List.<Variable>of() : candidates(goal.theory(), open)) {
                for (Scheme scheme : Scheme.all(goal.theory(), open, variable)) {
                    Optional<Derivation> proof = follow(goal, scheme, variable, depth);
                    if (proof.isPresent()) {
                        return proof.map(found -> Steps.reclose(scheme.specialise(found, open), goal.pattern()));
                    }
                }
            }
            return Optional.empty();
        }

        private Optional<Derivation> follow(Goal goal, Scheme scheme, Variable variable, int depth) {
            List<Derivation> proved = new ArrayList<>();
            for (Pattern next : scheme.cases()) {
                Optional<Derivation> proof = inCase(goal.with(next), depth - 1);
                if (proof.isEmpty()) {
                    if (firstOpenCase.isEmpty()) {
                        firstFailure = "induction on " + variable.name() + " leaves a case open";
                        firstOpenCase = List.of(CoarseRule.opened(next));
                    }
                    return proof;
                }
                proved.add(proof.get());
            }
            return Optional.of(scheme.conclude(proved));
        }

        private Optional<Derivation> inCase(Goal goal, int depth) {
            Optional<Derivation> direct = leaves.computeIfAbsent(goal.pattern(), _ -> leaf(goal));
            if (direct.isPresent() || depth == 0) {
                return direct;
            }
            List<Derivation> facts = new ArrayList<>(goal.facts());
            for (Pattern guess : LemmaGuesses.of(goal)) {
                Optional<Derivation> lemma =
                        plausible.test(goal.with(guess)) ? induct(goal.with(guess), depth) : Optional.empty();
                if (lemma.isPresent()) {
                    facts.add(lemma.get());
                    Optional<Derivation> proof = leaf(goal.withFacts(facts));
                    if (proof.isPresent()) {
                        return proof;
                    }
                }
            }
            return induct(goal, depth);
        }

        private Optional<Derivation> leaf(Goal goal) {
            goal.deadline().check();
            Deadline limit = goal.deadline().within(leafTime);
            Optional<Derivation> proof = FirstOrder.CONNECTED.prove(goal.until(limit));
            ranOutOfTime |= limit.hasPassed();
            return proof;
        }
    }
}
