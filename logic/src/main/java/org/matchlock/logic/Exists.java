package org.matchlock.logic;

import org.jspecify.annotations.Nullable;

/** The union over all values of the variable. */
public record Exists(Variable variable, Pattern body) implements Binder {
    @Override
    public Sort sort() {
        return body.sort();
    }

    @Override
    public Binder rebind(AnyVariable newVariable, Pattern newBody) {
        return new Exists((Variable) newVariable, newBody);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return this == other || Structure.sameBinder(this, other);
    }

    @Override
    public int hashCode() {
        return Structure.shapeHash(this);
    }

    @Override
    public String toString() {
        return "(exists " + variable + " . " + body + ")";
    }
}
