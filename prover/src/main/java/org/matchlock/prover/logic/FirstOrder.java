package org.matchlock.prover.logic;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.matchlock.kernel.proof.Derivation;
import org.matchlock.logic.Binder;
import org.matchlock.logic.Mu;
import org.matchlock.logic.Nu;
import org.matchlock.logic.Pattern;
import org.matchlock.logic.theory.Theory;
import org.matchlock.prover.goal.Finding;
import org.matchlock.prover.goal.Goal;
import org.matchlock.prover.goal.Steps;
import org.matchlock.prover.goal.Tactic;

/** The goal as one leaf for the solver, over the facts near it and the unfoldings of its fixpoints. */
public record FirstOrder(int relevanceSteps) implements Tactic {
    /** Uses every fact. */
    public static final FirstOrder ALL_FACTS = new FirstOrder(-1);

    /** Uses every fact that is connected to the goal. */
    public static final FirstOrder CONNECTED = new FirstOrder(Integer.MAX_VALUE);

    private static final int MOST_UNFOLDINGS = 40;

    @Override
    public Optional<Finding> attempt(Goal goal) {
        return prove(goal).map(Finding.Proof::new);
    }

    @Override
    public Optional<Derivation> prove(Goal goal) {
        return goal.oracle().prove(premises(goal), goal.pattern());
    }

    List<Derivation> premises(Goal goal) {
        List<Derivation> facts = new ArrayList<>(goal.facts());
        goal.theory().inductives().forEach(definition -> facts.add(Steps.unfolding(goal.theory(), definition.head())));
        List<Derivation> chosen =
                new ArrayList<>(relevanceSteps < 0 ? facts : Relevance.select(facts, goal.pattern(), relevanceSteps));
        for (Derivation fact : List.copyOf(chosen)) {
            Triggers.withoutSums(fact).ifPresent(chosen::add);
        }
        Set<Pattern> unfolded = new HashSet<>();
        unfoldFixpoints(goal.pattern(), goal.theory(), unfolded, chosen);
        for (Derivation fact : List.copyOf(chosen)) {
            unfoldFixpoints(fact.conclusion(), goal.theory(), unfolded, chosen);
        }
        return chosen;
    }

    private static void unfoldFixpoints(Pattern pattern, Theory theory, Set<Pattern> unfolded, List<Derivation> facts) {
        if (!(pattern instanceof Mu || pattern instanceof Nu)) {
            pattern.children().forEach(child -> unfoldFixpoints(child, theory, unfolded, facts));
        } else if (unfolded.size() < MOST_UNFOLDINGS && unfolded.add(pattern)) {
            facts.add(Steps.unfolding(theory, pattern));
            unfoldFixpoints(((Binder) pattern).instantiate(pattern), theory, unfolded, facts);
        }
    }
}
