package org.matchlock.prover.pure;

import static org.matchlock.logic.Patterns.and;
import static org.matchlock.logic.Patterns.floor;
import static org.matchlock.logic.Patterns.forall;
import static org.matchlock.logic.Patterns.implies;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import org.matchlock.kernel.proof.Derivation;
import org.matchlock.kernel.proof.Hint;
import org.matchlock.kernel.rules.CoarseRule;
import org.matchlock.kernel.rules.FixpointRule;
import org.matchlock.kernel.rules.Principles;
import org.matchlock.kernel.smt.Solver;
import org.matchlock.logic.Application;
import org.matchlock.logic.Binder;
import org.matchlock.logic.Deadline;
import org.matchlock.logic.Domain;
import org.matchlock.logic.Implies;
import org.matchlock.logic.Pattern;
import org.matchlock.logic.Sort;
import org.matchlock.logic.Variable;
import org.matchlock.logic.Variables;
import org.matchlock.logic.theory.DataType;
import org.matchlock.logic.theory.Theory;
import org.matchlock.prover.goal.Steps;
import org.matchlock.prover.smt.Oracle;

/**
 * Proves implications between predicates. It instantiates the laws itself, so that the solver meets few quantifiers and its
 * answers are quick and steady.
 */
public record PureProver(Theory theory, Laws laws, Solver solver) {
    private static final int BUNDLE = 12;
    /** This prover with a solver that only matches the few quantifiers that are left, and so gives up at once. */
    public PureProver byMatching() {
        return new PureProver(theory, laws, solver.byMatching());
    }

    /** The predicate, by the instances of the laws that it triggers. */
    public Optional<Derivation> prove(Pattern goal, Duration patience, Deadline deadline) {
        Instances instances = new Instances(laws, goal, deadline);
        return prove(goal, instances, patience, deadline)
                .or(() -> instances.widen() ? prove(goal, instances, patience, deadline) : Optional.empty());
    }

    private Optional<Derivation> prove(Pattern goal, Instances instances, Duration patience, Deadline deadline) {
        List<Derivation> premises = new ArrayList<>(bundled(instances.ground()));
        Pattern leaf = premises.isEmpty() ? goal : implies(and(Oracle.conclusions(premises)), floor(goal));
        return new Oracle(theory, solver, deadline.within(patience))
                .prove(instances.quantified(), leaf)
                .map(proof -> {
                    if (premises.isEmpty()) {
                        return proof;
                    }
                    premises.add(proof);
                    return Steps.reclose(Steps.propositionally(floor(goal), premises), goal);
                });
    }

    /** The implication to the goal from those of the facts that are plain arithmetic. Its failures are quick too. */
    public Optional<Derivation> byArithmetic(Collection<Pattern> facts, Pattern goal, Deadline deadline) {
        return isArithmetic(goal)
                ? new Oracle(theory, solver, deadline)
                        .prove(
                                List.of(),
                                implies(
                                        and(facts.stream()
                                                .filter(PureProver::isArithmetic)
                                                .toList()),
                                        goal))
                : Optional.empty();
    }

    public static boolean isArithmetic(Pattern formula) {
        return !formula.contains(part -> part instanceof Binder
                || (part instanceof Application call && call.symbol().operation() == null)
                || !(part.isPredicate()
                        || part.sort().domain().isNumber()
                        || part.sort().equals(Sort.BOOL)));
    }

    /** The predicate as it stands, or by structural induction on one of its variables with the others left general. */
    public Optional<Derivation> byInduction(Pattern goal, Duration patience, Deadline deadline) {
        for (Variable variable : Variables.free(goal)) {
            if (variable.sort().domain() == Domain.SEQ
                    || theory.dataType(variable.sort())
                            .filter(DataType::inductive)
                            .isPresent()) {
                Optional<Derivation> proof = byInduction(goal, variable, patience, deadline);
                if (proof.isPresent()) {
                    return proof;
                }
            }
        }
        return prove(goal, patience, deadline);
    }

    /** The other variables stay fixed, so each hypothesis is a ground formula. */
    private Optional<Derivation> byInduction(Pattern goal, Variable variable, Duration patience, Deadline deadline) {
        Pattern general = forall(variable, goal);
        Implies principle = (Implies) Principles.structuralInduction(theory, List.of(general));
        List<Derivation> premises = new ArrayList<>();
        for (Pattern each : principle.premise().children()) {
            Optional<Derivation> proof = prove(CoarseRule.opened(each), patience, deadline);
            if (proof.isEmpty()) {
                return Optional.empty();
            }
            premises.add(Steps.reclose(proof.get(), each));
        }
        premises.add(FixpointRule.STRUCTURAL_INDUCTION.derive(principle, Hint.of(general), List.of()));
        return Optional.of(Steps.reclose(Steps.propositionally(general, premises), goal));
    }

    /** The same facts as a few conjunctions, since one propositional step over hundreds is slow to check. */
    private static List<Derivation> bundled(List<Derivation> facts) {
        if (facts.size() <= BUNDLE) {
            return facts;
        }
        List<Derivation> bundles = new ArrayList<>();
        for (int i = 0; i < facts.size(); i += BUNDLE) {
            List<Derivation> some = facts.subList(i, Math.min(facts.size(), i + BUNDLE));
            Pattern all = and(Oracle.conclusions(some));
            bundles.add(Steps.reclose(Steps.propositionally(all, some), floor(all)));
        }
        return bundled(bundles);
    }
}
