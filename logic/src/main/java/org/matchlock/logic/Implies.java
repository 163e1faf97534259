package org.matchlock.logic;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** The elements that match the conclusion if they match the premise. */
public record Implies(Pattern premise, Pattern conclusion) implements Pattern {
    public Implies {
        Structure.requireOneSort(List.of(premise, conclusion));
    }

    @Override
    public Sort sort() {
        return Structure.commonSort(children());
    }

    @Override
    public List<Pattern> children() {
        return List.of(premise, conclusion);
    }

    @Override
    public Pattern withChildren(List<Pattern> children) {
        return new Implies(children.get(0), children.get(1));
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
        return Structure.infix("->", children());
    }
}
