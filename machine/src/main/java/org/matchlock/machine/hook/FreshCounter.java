package org.matchlock.machine.hook;

import org.matchlock.logic.Symbol;
import org.matchlock.machine.term.Head;
import org.matchlock.machine.term.Node;
import org.matchlock.machine.term.Signature;
import org.matchlock.machine.term.SmallInt;
import org.matchlock.machine.term.Term;

/**
 * Fresh numbers for functions, which cannot change the configuration's counter cell themselves. A transition starts
 * the count at its cell's value, and writes the count back into the state that it builds.
 */
public final class FreshCounter {
    /** The hook of the constant that draws a number. */
    public static final String HOOK = "KREFLECTION.freshNumber";

    private static final String CELL = "<generatedCounter>";

    private final Signature signature;
    // Each searching thread builds its own states.
    private final ThreadLocal<long[]> next = ThreadLocal.withInitial(() -> new long[1]);

    FreshCounter(Signature signature) {
        this.signature = signature;
    }

    /** The position of the counter among the arguments of a top cell, or -1. */
    public int position(Symbol top) {
        for (int i = 0; i < top.argumentSorts().size(); i++) {
            Head cell = signature.cell(top.argumentSort(i));
            if (cell != null && cell.symbol().name().equals(CELL)) {
                return i;
            }
        }
        return -1;
    }

    public Term draw() {
        return new SmallInt(next.get()[0]++);
    }

    /** Counts on from the content of the counter cell. */
    public Term start(Term cell) {
        next.get()[0] = value(cell);
        return cell;
    }

    public void reset() {
        next.get()[0] = 0;
    }

    /** The state with its counter raised past the numbers that were drawn. */
    public Term settle(Term state) {
        Head top = signature.head(state.tag);
        int position = top.isConstructor() ? position(top.symbol()) : -1;
        long count = next.get()[0];
        if (position < 0 || value(((Node) state).argument(position)) >= count) {
            return state;
        }
        Term[] cells = ((Node) state).arguments();
        cells[position] = Node.of(cells[position].tag, new SmallInt(count));
        return top.apply(cells);
    }

    private static long value(Term cell) {
        return ((Node) cell).argument(0) instanceof SmallInt count ? count.value : 0;
    }
}
