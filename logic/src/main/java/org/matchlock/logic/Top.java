package org.matchlock.logic;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** Everything. */
public record Top() implements Pattern {
    @Override
    public Sort sort() {
        return Sort.ANY;
    }

    @Override
    public List<Pattern> children() {
        return List.of();
    }

    @Override
    public Pattern withChildren(List<Pattern> children) {
        return this;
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
        return "top";
    }
}
