package org.matchlock.logic;

import org.jspecify.annotations.Nullable;

/** The least fixpoint of a body that is positive in the variable. */
public record Mu(SetVariable variable, Pattern body) implements Binder {
    public Mu {
        Structure.requireFixpoint(variable, body);
    }

    @Override
    public Sort sort() {
        return variable.sort();
    }

    @Override
    public Binder rebind(AnyVariable newVariable, Pattern newBody) {
        return new Mu((SetVariable) newVariable, newBody);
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
        return "(mu " + variable + " . " + body + ")";
    }
}
