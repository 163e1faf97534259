package org.matchlock.syntax.parse;

import java.util.Arrays;

/** Sets of productions as words of bits, all of one length, with no bounds to grow or trim. */
final class Bits {
    private Bits() {}

    static long[] empty(int size) {
        return new long[(size + 63) >> 6];
    }

    static boolean has(long[] set, int index) {
        return (set[index >> 6] & (1L << index)) != 0;
    }

    static void add(long[] set, int index) {
        set[index >> 6] |= 1L << index;
    }

    static void addAll(long[] set, long[] more) {
        for (int i = 0; i < set.length; i++) {
            set[i] |= more[i];
        }
    }

    static boolean intersect(long[] one, long[] other) {
        for (int i = 0; i < one.length; i++) {
            if ((one[i] & other[i]) != 0) {
                return true;
            }
        }
        return false;
    }

    /** A set as a key of a hash map. */
    static final class Key {
        private final long[] set;

        Key(long[] set) {
            this.set = set;
        }

        @Override
        public boolean equals(Object other) {
            return other instanceof Key key && Arrays.equals(set, key.set);
        }

        @Override
        public int hashCode() {
            return Arrays.hashCode(set);
        }
    }
}
