package org.matchlock.logic;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** The union. */
public record Or(List<Pattern> operands) implements Pattern {
    public Or {
        operands = List.copyOf(operands);
        Structure.requireOneSort(operands);
    }

    @Override
    public Sort sort() {
        return Structure.commonSort(operands);
    }

    @Override
    public List<Pattern> children() {
        return operands;
    }

    @Override
    public Pattern withChildren(List<Pattern> children) {
        return new Or(children);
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
        return Structure.infix("\\/", operands);
    }
}
