package org.matchlock.prover.heap;

import java.util.List;
import java.util.Map;
import org.matchlock.kernel.proof.Derivation;
import org.matchlock.logic.Pattern;
import org.matchlock.logic.Variable;

/** The cases that a heap falls into, with a derivation of {@code heap -> pattern() \/ …}. No case means no heap. */
public record Cases(List<Case> cases, Derivation derivation) {
    /**
     * One case.
     *
     * @param fresh the variables that unfolding brought in
     * @param constraint all that is known of the variables, the original constraint included
     * @param matched the atoms that were asked for
     * @param frame the other atoms
     * @param witnesses the values of the unknowns
     * @param pattern {@code exists fresh . constraint /\ matched * frame}
     */
    public record Case(
            List<Variable> fresh,
            Pattern constraint,
            List<Pattern> matched,
            List<Pattern> frame,
            Map<Variable, Pattern> witnesses,
            Pattern pattern) {}
}
