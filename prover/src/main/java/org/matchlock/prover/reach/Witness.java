package org.matchlock.prover.reach;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.matchlock.logic.Pattern;
import org.matchlock.logic.Variable;

/**
 * An instance of a claim that the machine has run.
 *
 * @param run the steps from the initial state to one that is stuck, none of them in the target
 * @param error what the machine reported after those steps, if it could not go on
 */
public record Witness(
        Map<Variable, Pattern> valuation,
        Pattern initial,
        List<Runner.Successor> run,
        @Nullable String error) {
    public Pattern last() {
        return run.isEmpty() ? initial : run.getLast().state();
    }
}
