package org.matchlock.logic;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** Membership, which is {@code ceil(element /\ container)}. */
public record In(Pattern element, Pattern container) implements Pattern {
    public In {
        Structure.requireOneSort(List.of(element, container));
    }

    @Override
    public Sort sort() {
        return Sort.ANY;
    }

    @Override
    public List<Pattern> children() {
        return List.of(element, container);
    }

    @Override
    public Pattern withChildren(List<Pattern> children) {
        return new In(children.get(0), children.get(1));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return this == other || Structure.sameConnective(this, other);
    }

    @Override
    public int hashCode() {
        return Structure.connectiveHash(this);
    }

    @Override
    public String toString() {
        return Structure.infix("in", children());
    }
}
