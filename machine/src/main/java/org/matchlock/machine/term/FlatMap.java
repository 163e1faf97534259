package org.matchlock.machine.term;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A small map as arrays in the order of the keys' hashes. Changing a value shares the keys with the old map. */
final class FlatMap extends MapTerm {
    static final int CAPACITY = 16;

    private final int[] hashes;
    private final Term[] keys;
    private final Term[] values;

    FlatMap(int tag, int[] hashes, Term[] keys, Term[] values) {
        super(tag);
        this.hashes = hashes;
        this.keys = keys;
        this.values = values;
    }

    @Override
    public int size() {
        return values.length;
    }

    @Override
    public Term keyAt(int index) {
        return keys[index];
    }

    @Override
    public Term valueAt(int index) {
        return values[index];
    }

    Term[] values() {
        return Term.copy(values);
    }

    FlatMap withValues(Term[] newValues) {
        return new FlatMap(tag, hashes, keys, newValues);
    }

    private int indexOf(Term key) {
        int wanted = key.hash();
        for (int i = 0; i < hashes.length; i++) {
            if (hashes[i] == wanted && same(keys[i], key)) {
                return i;
            }
        }
        return -1;
    }

    @Override
    public @Nullable Term get(Term key) {
        int index = indexOf(key);
        return index < 0 ? null : values[index];
    }

    @Override
    public MapTerm with(Term key, Term value) {
        int index = indexOf(key);
        if (index < 0) {
            return inserting(key, value);
        }
        Term[] changed = Term.copy(values);
        changed[index] = value;
        return new FlatMap(tag, hashes, keys, changed);
    }

    private MapTerm inserting(Term key, Term value) {
        if (size() == CAPACITY) {
            return TrieMap.of(this).with(key, value);
        }
        int index = 0;
        while (index < hashes.length && hashes[index] <= key.hash()) {
            index++;
        }
        int[] newHashes = Arrays.copyOf(hashes, hashes.length + 1);
        System.arraycopy(hashes, index, newHashes, index + 1, hashes.length - index);
        newHashes[index] = key.hash();
        return new FlatMap(tag, newHashes, inserted(keys, index, key), inserted(values, index, value));
    }

    @Override
    public MapTerm without(Term key) {
        int index = indexOf(key);
        if (index < 0) {
            return this;
        }
        int[] newHashes = Arrays.copyOf(hashes, hashes.length - 1);
        System.arraycopy(hashes, index + 1, newHashes, index, newHashes.length - index);
        return new FlatMap(tag, newHashes, removed(keys, index), removed(values, index));
    }

    @Override
    protected int computeHash() {
        int code = values.length;
        for (int i = 0; i < values.length; i++) {
            code += mix(hashes[i] * 0x2545F491, values[i].hash());
        }
        return code;
    }

    @Override
    protected boolean sameContent(Term other) {
        if (!(other instanceof FlatMap that) || that.values.length != values.length) {
            return false;
        }
        for (int i = 0; i < values.length; i++) {
            if (!same(keys[i], that.keys[i])) {
                // Keys with equal hashes stand in the order of their insertion.
                return hashes[i] == that.hashes[i] && isIncludedIn(that);
            }
            if (!same(values[i], that.values[i])) {
                return false;
            }
        }
        return true;
    }

    private static Term[] inserted(Term[] terms, int index, Term term) {
        Term[] result = new Term[terms.length + 1];
        System.arraycopy(terms, 0, result, 0, index);
        System.arraycopy(terms, index, result, index + 1, terms.length - index);
        result[index] = term;
        return result;
    }

    private static Term[] removed(Term[] terms, int index) {
        Term[] result = new Term[terms.length - 1];
        System.arraycopy(terms, 0, result, 0, index);
        System.arraycopy(terms, index + 1, result, index, result.length - index);
        return result;
    }
}
