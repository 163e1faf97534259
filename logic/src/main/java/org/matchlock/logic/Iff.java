package org.matchlock.logic;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** The elements that match both sides or neither. */
public record Iff(Pattern left, Pattern right) implements Pattern {
    public Iff {
        Structure.requireOneSort(List.of(left, right));
    }

    @Override
    public Sort sort() {
        return Structure.commonSort(children());
    }

    @Override
    public List<Pattern> children() {
        return List.of(left, right);
    }

    @Override
    public Pattern withChildren(List<Pattern> children) {
        return new Iff(children.get(0), children.get(1));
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
        return Structure.infix("<->", children());
    }
}
