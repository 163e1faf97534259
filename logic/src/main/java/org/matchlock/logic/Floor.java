package org.matchlock.logic;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** Totality: holds if the operand has every element. */
public record Floor(Pattern operand) implements Pattern {
    @Override
    public Sort sort() {
        return Sort.ANY;
    }

    @Override
    public List<Pattern> children() {
        return List.of(operand);
    }

    @Override
    public Pattern withChildren(List<Pattern> children) {
        return new Floor(children.get(0));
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
        return "floor(" + operand + ")";
    }
}
