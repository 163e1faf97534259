package org.matchlock.app.debug;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.matchlock.logic.Pattern;
import org.matchlock.logic.rewriting.RewriteRule;
import org.matchlock.prover.reach.Node;

/** A state in the tree of all runs. It keeps what follows it, so no step is ever computed twice. */
final class Position {
    final @Nullable Position parent;
    /** Null at the start, and for the part of a symbolic state to which no rule applies. */
    final @Nullable RewriteRule rule;

    final Pattern term;
    /** Null in a concrete run. */
    final @Nullable Node node;

    final long step;

    @Nullable
    List<Position> branches;
    /** The branch that was last taken from here. */
    @Nullable
    Position taken;

    Position(@Nullable Position parent, @Nullable RewriteRule rule, Pattern term, @Nullable Node node) {
        this.parent = parent;
        this.rule = rule;
        this.term = term;
        this.node = node;
        this.step = parent == null ? 0 : parent.step + 1;
    }
}
