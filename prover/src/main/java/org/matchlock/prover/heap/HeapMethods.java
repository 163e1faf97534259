package org.matchlock.prover.heap;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.matchlock.logic.Operation;
import org.matchlock.logic.Sort;
import org.matchlock.prover.define.Definitions;
import org.matchlock.prover.goal.Goal;
import org.matchlock.prover.goal.Tactic;

/** The tactics for goals about maps and heaps. */
public final class HeapMethods {
    private HeapMethods() {}

    public static List<Tactic> forGoal(Goal goal, Supplier<Definitions> definitions) {
        List<Sort> sorts = new ArrayList<>();
        goal.pattern().forEach(part -> {
            boolean isSpatial = Atoms.isAbstraction(part)
                    || Atoms.isCell(part)
                    || Operation.MERGE.heads(part)
                    || Operation.EMPTY.heads(part);
            if (isSpatial && part.sort().domain().isMap()) {
                sorts.add(
                        Atoms.isAbstraction(part)
                                        && !goal.pattern().sort().domain().isMap()
                                ? 0
                                : sorts.size(),
                        part.sort());
            }
        });
        return sorts.isEmpty() ? List.of() : List.of(new HeapTactic(goal, sorts.getFirst(), definitions));
    }
}
