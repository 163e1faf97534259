package org.matchlock.machine.compile;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.matchlock.machine.plan.Decision;

/**
 * The steps that are worth taking straight after another, before its result is stored.
 *
 * <p>They are the steps that followed it while the run was interpreted, and that what is known of its result allows.
 * The code walks the same decision tree as a separate step would, and leaves it wherever that leads to another rule.
 * So fusion cannot change which rule applies. It only saves the terms in between, such as those of heating and cooling.
 */
final class Fusion {
    /** A chain of steps is fused if at least this share of the runs that start it go through with it. */
    private static final double LEAST_LIKELIHOOD = 0.15;

    private final Map<Decision, Double> targets = new HashMap<>();
    private final Set<Decision> onTheWay = new HashSet<>();

    /** The scope has the result of the last step as the procedure's argument. */
    Fusion(Decision.Attempt last, double likelihood, Scope scope) {
        List<Decision.Attempt> feasible = new ArrayList<>();
        double total = 0;
        for (Decision.Attempt follower : last.followers()) {
            if (mayReach(follower, scope)) {
                feasible.add(follower);
                total += last.timesFollowedBy(follower);
            }
        }
        for (Decision.Attempt follower : feasible) {
            double chance = likelihood * last.timesFollowedBy(follower) / total;
            if (chance >= LEAST_LIKELIHOOD && isRepeatable(follower)) {
                targets.put(follower, chance);
                for (Decision node = follower; node != null; node = node.parent) {
                    onTheWay.add(node);
                }
            }
        }
    }

    private static boolean mayReach(Decision node, Scope scope) {
        Decision parent = node.parent;
        if (parent == null) {
            return true;
        }
        if ((parent instanceof Decision.Each) || !mayReach(parent, scope)) {
            return false;
        }
        return !(parent instanceof Decision.Switch choice)
                || !scope.possible(scope.at(choice.place), choice.tagsOf(node)).isEmpty();
    }

    /** Leaving the fused code makes the next step start over, so its conditions may be evaluated twice. */
    private static boolean isRepeatable(Decision node) {
        return (!(node instanceof Decision.Attempt attempt) || attempt.clause.hasRepeatableResidual())
                && (node.parent == null || isRepeatable(node.parent));
    }

    boolean isEmpty() {
        return targets.isEmpty();
    }

    boolean passesThrough(Decision node) {
        return onTheWay.contains(node);
    }

    /** How likely the chain is to get as far as the step, or zero if that step is not fused. */
    double likelihood(Decision.Attempt step) {
        return targets.getOrDefault(step, 0.0);
    }
}
