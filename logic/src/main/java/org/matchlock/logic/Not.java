package org.matchlock.logic;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** The complement. */
public record Not(Pattern operand) implements Pattern {
    @Override
    public Sort sort() {
        return operand.sort();
    }

    @Override
    public List<Pattern> children() {
        return List.of(operand);
    }

    @Override
    public Pattern withChildren(List<Pattern> children) {
        return new Not(children.get(0));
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
        return "~" + operand;
    }
}
