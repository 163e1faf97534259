package org.matchlock.logic;

import org.jspecify.annotations.Nullable;

/** A variable that denotes any set of elements. */
public record SetVariable(String name, Sort sort) implements AnyVariable {
    public SetVariable {
        Structure.requireDefinite(sort);
    }

    @Override
    public SetVariable renamed(String newName) {
        return new SetVariable(newName, sort);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof SetVariable that && name.equals(that.name) && sort.equals(that.sort);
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
