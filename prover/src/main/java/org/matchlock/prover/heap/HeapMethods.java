package org.matchlock.prover.heap;

import java.util.List;
import java.util.function.Supplier;
import org.matchlock.prover.define.Definitions;
import org.matchlock.prover.goal.Goal;
import org.matchlock.prover.goal.Tactic;

/** The tactics for goals about maps and heaps. */
public final class HeapMethods {
    private HeapMethods() {}

    public static List<Tactic> forGoal(Goal goal, Supplier<Definitions> definitions) {
        return List.of();
    }
}
