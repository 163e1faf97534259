package org.matchlock.prover.heap;

/**
 * How hard to try. Each round allows more than the last.
 *
 * @param depth how many more lemmas may be nested inside the present one
 * @param fewest the fewest abstractions on the left of any lemma around this one; a lemma with fewer starts afresh
 * @param atoms how many atoms that lemma has on its left; one with many more is not worth trying
 */
record Effort(int round, int depth, int fewest, int atoms) {
    static Effort of(int round) {
        return new Effort(round, round, Integer.MAX_VALUE, Integer.MAX_VALUE);
    }

    Effort nested(int abstractions, int size) {
        if (abstractions < fewest) {
            return new Effort(round, round, abstractions, size);
        }
        return new Effort(round, size > atoms + round + 1 ? -1 : depth - 1, fewest, atoms);
    }

    /** How many unfoldings and splits may be tried on one path. */
    int fuel() {
        return 1 + (round + 1) / 2;
    }

    int rank() {
        return round * 100 + depth;
    }
}
