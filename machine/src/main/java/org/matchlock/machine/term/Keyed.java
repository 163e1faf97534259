package org.matchlock.machine.term;

import org.jspecify.annotations.Nullable;

/** A collection that rules match by key or by trying each entry: a map, a set or a range map. */
public abstract class Keyed extends Term {
    Keyed(int tag) {
        super(tag);
    }

    public abstract int size();

    /** Entries are numbered from zero in an order that is the same in every run. */
    public abstract Term keyAt(int index);

    public abstract Term valueAt(int index);

    public abstract @Nullable Term get(Term key);

    public abstract Keyed without(Term key);

    @Override
    protected int computeHash() {
        int code = size();
        for (int i = size() - 1; i >= 0; i--) {
            code += mix(keyAt(i).hash() * 0x2545F491, valueAt(i).hash());
        }
        return code;
    }

    @Override
    protected boolean sameContent(Term other) {
        Keyed that = (Keyed) other;
        return size() == that.size() && isIncludedIn(that);
    }

    /** Whether the other has each of these entries. */
    public boolean isIncludedIn(Keyed other) {
        for (int i = size() - 1; i >= 0; i--) {
            Term value = other.get(keyAt(i));
            if (value == null || !same(value, valueAt(i))) {
                return false;
            }
        }
        return true;
    }
}
