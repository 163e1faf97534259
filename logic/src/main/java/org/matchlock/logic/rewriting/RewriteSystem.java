package org.matchlock.logic.rewriting;

import java.util.List;
import org.matchlock.logic.Sort;
import org.matchlock.logic.Symbol;

/** The rules of an operational semantics, with its subsorts and overloads. Both relations are transitively closed. */
public record RewriteSystem(List<RewriteRule> rules, List<Subsort> subsorts, List<Overload> overloads) {
    public static final RewriteSystem NONE = new RewriteSystem(List.of(), List.of(), List.of());

    /** There is an injection from the smaller sort to the larger. */
    public record Subsort(Sort smaller, Sort larger) {}

    /** The general symbol on injected arguments equals the injection of the specific symbol. */
    public record Overload(Symbol specific, Symbol general) {}

    public RewriteSystem {
        rules = List.copyOf(rules);
        subsorts = List.copyOf(subsorts);
        overloads = List.copyOf(overloads);
    }
}
