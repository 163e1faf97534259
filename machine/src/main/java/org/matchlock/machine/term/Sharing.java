package org.matchlock.machine.term;

import org.jspecify.annotations.Nullable;

/**
 * Makes the states of a search share their equal cells. They then take less memory, and comparing two of them mostly
 * compares addresses. It remembers only recent terms, as the parts that recur are few and the others would fill it.
 */
public final class Sharing {
    private static final int SIZE = 1 << 13;

    private final Signature signature;
    private final @Nullable Term[] recent = new Term[SIZE];
    private final int[] hashes = new int[SIZE];

    public Sharing(Signature signature) {
        this.signature = signature;
    }

    /** An equal term, whose cells and their contents are shared with earlier terms where possible. */
    public Term share(Term term) {
        Term shared;
        if (term instanceof FlatMap map) {
            shared = map.withValues(shareAll(map.values()));
        } else if (signature.isCell(term) && ((Node) term).arity() > 0) {
            shared = Node.of(term.tag, shareAll(((Node) term).arguments()));
        } else {
            return term;
        }
        shared.hash = term.hash;
        return shared;
    }

    private Term[] shareAll(Term[] terms) {
        for (int i = 0; i < terms.length; i++) {
            int hash = terms[i].hash();
            int slot = Term.mix(hash, 0) & (SIZE - 1);
            Term known = hashes[slot] == hash ? recent[slot] : null;
            if (known == null || !Term.same(known, terms[i])) {
                known = share(terms[i]);
                recent[slot] = known;
                hashes[slot] = hash;
            }
            terms[i] = known;
        }
        return terms;
    }
}
