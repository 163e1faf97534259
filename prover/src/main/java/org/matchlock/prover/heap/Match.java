package org.matchlock.prover.heap;

import static org.matchlock.logic.Patterns.and;
import static org.matchlock.logic.Patterns.exists;

import java.util.BitSet;
import java.util.List;
import java.util.Map;
import org.matchlock.logic.Pattern;
import org.matchlock.logic.Variable;

/**
 * A cover, which the kernel will accept if the obligations follow.
 *
 * @param bindings the values of the unknown variables of the lemma whose side was covered
 * @param pieces the parts that went to each atom of that side
 * @param doubts the obligations that are plain predicates, and so can be split on
 * @param ownership the obligations about keys
 * @param chosen variables of the cover that must first be chosen so that the choice holds
 */
record Match(
        Step cover,
        Map<Variable, Pattern> bindings,
        BitSet used,
        List<BitSet> pieces,
        List<Pattern> doubts,
        List<Pattern> ownership,
        List<Variable> chosen,
        Pattern choice) {
    Pattern obligation() {
        return and(Atoms.concat(Atoms.concat(doubts, ownership), List.of(exists(chosen, choice))));
    }
}
