package org.matchlock.logic;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** Holds if both sides denote the same set. */
public record Equals(Pattern left, Pattern right) implements Pattern {
    public Equals {
        Structure.requireOneSort(List.of(left, right));
    }

    @Override
    public Sort sort() {
        return Sort.ANY;
    }

    @Override
    public List<Pattern> children() {
        return List.of(left, right);
    }

    @Override
    public Pattern withChildren(List<Pattern> children) {
        return new Equals(children.get(0), children.get(1));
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
        return Structure.infix("=", children());
    }
}
