package org.matchlock.syntax.grammar;

import java.util.List;

/** Any context-free grammar, ambiguous and cyclic ones included. */
public record Grammar(List<Production> productions, List<Subsort> subsorts, Priorities priorities) {
    public Grammar {
        productions = List.copyOf(productions);
        subsorts = List.copyOf(subsorts);
    }
}
