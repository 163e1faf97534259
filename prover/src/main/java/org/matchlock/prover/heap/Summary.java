package org.matchlock.prover.heap;

import java.util.List;
import org.matchlock.logic.Pattern;

/** Bases that between them describe every heap of an abstraction, and the lemma that says so. */
record Summary(Pattern head, List<Base> bases, Lemma lemma) {
    boolean isTrivial() {
        return bases.stream()
                .anyMatch(base -> base.literals().isEmpty() && base.keys().isEmpty());
    }
}
