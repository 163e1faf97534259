package org.matchlock.prover.heap.deep;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Variables that can be merged, given values and watched, with a trail to take all that back. */
final class Store {
    /** A variable. What is known is kept at the root of its class. */
    static final class Cell {
        @Nullable
        Cell parent;

        int flags;
        long value;

        @Nullable
        Watch watches;

        Cell root() {
            Cell root = this;
            for (Cell up = parent; up != null; up = up.parent) {
                root = up;
            }
            return root;
        }

        boolean has(int flag) {
            return (flags & flag) != 0;
        }
    }

    @SuppressWarnings("ArrayRecordComponent") // Frames are shared by identity.
    record Watch(Literal literal, Cell[] slots, @Nullable Watch next) {}

    private record Change(Cell cell, int flags, @Nullable Watch watches) {}

    static final int VALUED = 1;
    private static final int NOT_ZERO = 2;
    private static final int ALLOCATED = 4;

    private final List<Change> trail = new ArrayList<>();

    int mark() {
        return trail.size();
    }

    void undo(int mark) {
        while (trail.size() > mark) {
            Change change = trail.removeLast();
            change.cell.parent = null;
            change.cell.flags = change.flags;
            change.cell.watches = change.watches;
        }
    }

    /** Makes all changes so far final. */
    void commit() {
        trail.clear();
    }

    private Cell changing(Cell root) {
        trail.add(new Change(root, root.flags, root.watches));
        return root;
    }

    /** Whether a literal on the arguments alone plainly fails, so that its clause need not be tried. */
    static boolean refutes(Literal literal, Cell[] arguments) {
        if ((literal.kind() != Literal.Kind.ZERO && literal.kind() != Literal.Kind.NOT_ZERO)
                || literal.slots()[0] >= arguments.length) {
            return false;
        }
        Cell root = arguments[literal.slots()[0]].root();
        return root.has(VALUED)
                ? !literal.accepts(root.value)
                : literal.kind() == Literal.Kind.ZERO && root.has(NOT_ZERO);
    }

    /** Returns false on a contradiction. */
    boolean assume(Literal literal, Cell[] slots) {
        if (literal.slots().length == 0) {
            return literal.accepts(literal.constant());
        }
        Cell first = slots[literal.slots()[0]].root();
        return switch (literal.kind()) {
            case ZERO -> assign(first, 0);
            case NOT_ZERO -> first.has(VALUED) ? first.value != 0 : first.has(NOT_ZERO) || flag(first, NOT_ZERO);
            case ALLOCATED -> !first.has(ALLOCATED) && flag(first, ALLOCATED);
            case SAME -> merge(first, slots[literal.slots()[1]].root());
            default -> check(literal, slots, true);
        };
    }

    private boolean flag(Cell root, int flag) {
        changing(root).flags |= flag;
        return true;
    }

    private boolean assign(Cell root, long value) {
        if (root.has(VALUED) || (value == 0 && root.has(NOT_ZERO))) {
            return root.has(VALUED) && root.value == value;
        }
        root.value = value;
        return flag(root, VALUED) && wake(root.watches);
    }

    @SuppressWarnings("ReferenceEquality")
    private boolean merge(Cell one, Cell other) {
        if (one == other || (one.flags & other.flags & ALLOCATED) != 0) {
            return one == other;
        }
        if (one.has(VALUED) || other.has(VALUED)) {
            return one.has(VALUED) ? assign(other, one.value) : assign(one, other.value);
        }
        // The one that nothing is known of is most often the newer, so paths stay short.
        Cell root = one.flags == 0 && one.watches == null ? other : one;
        Cell child = root == one ? other : one;
        changing(child).parent = root;
        if (child.flags != 0 || child.watches != null) {
            changing(root).flags |= child.flags;
        }
        for (Watch watch = child.watches; watch != null; watch = watch.next) {
            root.watches = new Watch(watch.literal, watch.slots, root.watches);
        }
        return wake(child.watches);
    }

    private boolean wake(@Nullable Watch watches) {
        for (Watch watch = watches; watch != null; watch = watch.next) {
            if (!check(watch.literal, watch.slots, false)) {
                return false;
            }
        }
        return true;
    }

    /** Tests a sum that is known, solves an equation with one unknown, and otherwise waits. */
    @SuppressWarnings("ReferenceEquality")
    private boolean check(Literal literal, Cell[] slots, boolean isNew) {
        int[] places = literal.slots();
        if (literal.kind() == Literal.Kind.DIFFERENT && slots[places[0]].root() == slots[places[1]].root()) {
            return false;
        }
        long sum = literal.constant();
        int unknown = -1;
        int unknowns = 0;
        for (int i = 0; i < places.length; i++) {
            Cell root = slots[places[i]].root();
            if (root.has(VALUED)) {
                sum += literal.factors()[i] * root.value;
            } else {
                unknown = i;
                unknowns++;
            }
        }
        if (unknowns == 1 && literal.kind() == Literal.Kind.SUM_IS_ZERO) {
            long factor = literal.factors()[unknown];
            return sum % factor == 0 && assign(slots[places[unknown]].root(), -sum / factor);
        }
        for (int i = 0; isNew && i < places.length; i++) {
            Cell root = slots[places[i]].root();
            if (!root.has(VALUED)) {
                changing(root).watches = new Watch(literal, slots, root.watches);
            }
        }
        return unknowns > 0 || literal.accepts(sum);
    }
}
