package org.matchlock.machine.explore;

import java.lang.invoke.VarHandle;
import java.util.Arrays;
import org.matchlock.machine.term.Failure;
import org.matchlock.machine.term.Term;

/**
 * Numbers distinct states in the order in which they are added. One thread adds. Others may ask at the same time, and
 * may then miss the newest states.
 */
public final class StateTable {
    private static final int PAGE_BITS = 12;
    private static final int PAGE_MASK = (1 << PAGE_BITS) - 1;
    private static final int MOST_SLOTS = 1 << 30;

    // Open addressing. A slot has the state's hash in its high half and its number plus one in its low half.
    private volatile long[] slots = new long[1 << 10];
    private volatile Term[][] pages = new Term[0][];
    private int size;

    public int size() {
        return size;
    }

    public Term get(int number) {
        return pages[number >>> PAGE_BITS][number & PAGE_MASK];
    }

    /** The number of the state, or a negative number if it is new. */
    public int find(Term state) {
        long[] table = slots;
        int hash = state.hash();
        for (int i = home(hash, table); ; i = (i + 1) & (table.length - 1)) {
            long slot = table[i];
            if ((int) slot == 0) {
                return ~i;
            }
            if ((int) (slot >>> Integer.SIZE) == hash) {
                VarHandle.acquireFence();
                if (Term.same(state, get((int) slot - 1))) {
                    return (int) slot - 1;
                }
            }
        }
    }

    /**
     * As {@link #find} for many states. A large table is slow to reach, so the first passes only touch its memory, with
     * loads that do not wait for each other.
     */
    int[] findAll(Successors.Buffer states) {
        long[] table = slots;
        int[] numbers = new int[states.size()];
        for (int i = 0; i < numbers.length; i++) {
            numbers[i] = home(states.state(i).hash(), table);
        }
        for (int i = 0; i < numbers.length; i++) {
            numbers[i] = (int) table[numbers[i]];
        }
        VarHandle.acquireFence();
        for (int i = 0; i < numbers.length; i++) {
            numbers[i] = numbers[i] == 0 ? -1 : get(numbers[i] - 1).tag;
        }
        for (int i = 0; i < numbers.length; i++) {
            numbers[i] = numbers[i] < 0 ? -1 : find(states.state(i));
        }
        return numbers;
    }

    private static int home(int hash, long[] table) {
        return (hash * 0x9E3779B1) >>> Integer.numberOfLeadingZeros(table.length - 1);
    }

    /** The number of the state, which is the former size if it is new. */
    public int add(Term state) {
        int found = find(state);
        return found >= 0 ? found : insert(state, found);
    }

    /** Adds a state for which {@link #find} has just given the negative number. */
    int insert(Term state, int found) {
        if ((size & PAGE_MASK) == 0) {
            Term[][] more = Arrays.copyOf(pages, pages.length + 1);
            more[pages.length] = new Term[PAGE_MASK + 1];
            pages = more;
        }
        pages[size >>> PAGE_BITS][size & PAGE_MASK] = state;
        VarHandle.releaseFence();
        slots[~found] = ((long) state.hash() << Integer.SIZE) | ++size;
        if (size > slots.length / 2) {
            grow();
        }
        return size - 1;
    }

    private void grow() {
        if (slots.length == MOST_SLOTS) {
            throw new Failure("the search has too many states");
        }
        long[] larger = new long[slots.length * 2];
        for (long slot : slots) {
            if (slot != 0) {
                int i = home((int) (slot >>> Integer.SIZE), larger);
                while (larger[i] != 0) {
                    i = (i + 1) & (larger.length - 1);
                }
                larger[i] = slot;
            }
        }
        slots = larger;
    }
}
