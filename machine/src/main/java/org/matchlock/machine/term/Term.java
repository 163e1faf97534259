package org.matchlock.machine.term;

/**
 * An evaluated ground term. Injections are left out, since a term's tag already tells its least sort.
 *
 * <p>A tag stands for a constructor, or for all the values or collections of one sort. Terms with the same tag have the
 * same shape. Use {@link #same} to compare terms: {@code equals} is identity.
 */
public abstract class Term {
    public static final int DOTK_TAG = 0;
    public static final int KSEQ_TAG = 1;
    public static final int FALSE_TAG = 2;
    public static final int TRUE_TAG = 3;
    public static final int INT_TAG = 4;
    public static final int STRING_TAG = 5;
    /** The tag of the machine's bookkeeping, which no rule ever sees. */
    public static final int INTERNAL_TAG = 6;

    public final int tag;
    // Zero until first needed. Threads may race to set it, as all compute the same number.
    int hash;

    protected Term(int tag) {
        this.tag = tag;
    }

    /** A hash that is never zero, and is the same in every run. */
    public final int hash() {
        int known = hash;
        return known != 0 ? known : firstHash();
    }

    private int firstHash() {
        int computed = computeHash();
        hash = computed == 0 ? 1 : computed;
        return computed == 0 ? 1 : computed;
    }

    protected abstract int computeHash();

    /** Whether the contents equal those of another term with the same tag. */
    protected abstract boolean sameContent(Term other);

    @SuppressWarnings("ReferenceEquality")
    public static boolean same(Term a, Term b) {
        return a == b || (a.tag == b.tag && (a.hash == b.hash || a.hash == 0 || b.hash == 0) && a.sameContent(b));
    }

    /** Unlike {@code clone}, this is fast before the optimising JIT compiler gets to it. */
    static Term[] copy(Term[] terms) {
        Term[] copy = new Term[terms.length];
        System.arraycopy(terms, 0, copy, 0, copy.length);
        return copy;
    }

    /** Folds one more number into a hash. */
    public static int mix(int hash, int next) {
        int mixed = (hash + next) * 0x9E3779B1;
        mixed = (mixed ^ (mixed >>> 15)) * 0x85EBCA6B;
        return mixed ^ (mixed >>> 13);
    }
}
