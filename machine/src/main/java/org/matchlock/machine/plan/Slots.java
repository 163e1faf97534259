package org.matchlock.machine.plan;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import org.matchlock.logic.Pattern;

/** The slots that all clauses of a procedure share: its arguments, and one entry of each collection. */
final class Slots {
    private final List<Expr.Slot> shared = new ArrayList<>();
    private final IdentityHashMap<Expr, Integer> picked = new IdentityHashMap<>(2);

    Slots(int arity) {
        for (int i = 0; i < arity; i++) {
            shared.add(new Expr.Slot(i));
        }
    }

    Expr.Slot argument(int index) {
        return shared.get(index);
    }

    int count() {
        return shared.size();
    }

    Instruction.Pick sharedPick(Expr collection, Pattern source) {
        int index = picked.computeIfAbsent(collection, _ -> shared.size());
        while (shared.size() < index + 2) {
            shared.add(new Expr.Slot(shared.size()));
        }
        return new Instruction.Pick(collection, shared.get(index), shared.get(index + 1), source);
    }
}
