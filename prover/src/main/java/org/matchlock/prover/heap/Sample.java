package org.matchlock.prover.heap;

import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import org.matchlock.logic.Pattern;
import org.matchlock.logic.Value;
import org.matchlock.logic.Variable;
import org.matchlock.prover.heap.pure.Linear;
import org.matchlock.prover.heap.pure.Terms;

/** Ground terms for variables, and the entries of a heap, which have distinct keys. */
record Sample(Map<Variable, Pattern> valuation, List<Pattern> cells) {
    /** A normal pattern under the valuation. */
    Pattern at(Pattern pattern) {
        return Terms.substitute(pattern, valuation::get);
    }

    BigInteger valueOf(Linear sum) {
        return ((Value) at(sum.term())).integer();
    }
}
