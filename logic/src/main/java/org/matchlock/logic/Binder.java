package org.matchlock.logic;

import java.util.List;

/** A quantifier or a fixpoint. */
public sealed interface Binder extends Pattern permits Exists, Forall, Mu, Nu {
    AnyVariable variable();

    Pattern body();

    /** The same kind of binder over another variable, of the same kind, and body. */
    Binder rebind(AnyVariable variable, Pattern body);

    /** The body with the bound variable replaced. */
    default Pattern instantiate(Pattern replacement) {
        return Substitution.of(variable(), replacement).apply(body());
    }

    @Override
    default List<Pattern> children() {
        return List.of(body());
    }

    @Override
    default Pattern withChildren(List<Pattern> children) {
        return rebind(variable(), children.get(0));
    }
}
