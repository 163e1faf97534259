package org.matchlock.logic;

import java.util.List;

/** An element variable or a set variable. */
public sealed interface AnyVariable extends Pattern permits Variable, SetVariable {
    String name();

    AnyVariable renamed(String name);

    @Override
    default List<Pattern> children() {
        return List.of();
    }

    @Override
    default Pattern withChildren(List<Pattern> children) {
        return this;
    }
}
