package org.matchlock.kernel.reach.symbolic;

import java.util.List;
import java.util.Map;
import org.matchlock.logic.Pattern;
import org.matchlock.logic.Variable;

/**
 * One way in which a pattern matches a term: under these bindings, wherever the guard holds. The open variables are fresh, and
 * stand for what the match leaves undetermined.
 */
public record Instance(Map<Variable, Pattern> bindings, List<Variable> open, Pattern guard) {
    /** Whether the match holds in every instance of the state, and fixes every variable. */
    public boolean isCertain() {
        return open.isEmpty() && Connectives.isTop(guard);
    }
}
