package org.matchlock.logic;

import org.jspecify.annotations.Nullable;

/** A variable that denotes exactly one element. */
public record Variable(String name, Sort sort) implements AnyVariable {
    public Variable {
        Structure.requireDefinite(sort);
    }

    @Override
    public Variable renamed(String newName) {
        return new Variable(newName, sort);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Variable that && name.equals(that.name) && sort.equals(that.sort);
    }

    @Override
    public int hashCode() {
        return name.hashCode();
    }

    @Override
    public String toString() {
        return name;
    }
}
