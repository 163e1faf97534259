package org.matchlock.kernel.proof;

import java.util.List;
import java.util.Optional;
import org.matchlock.logic.Deadline;
import org.matchlock.logic.Pattern;
import org.matchlock.logic.rewriting.RewriteRule;
import org.matchlock.logic.theory.Axiom;
import org.matchlock.logic.theory.Theory;

/** One step as its rule sees it. The premises are already known to be valid. */
public interface Inference {
    Theory theory();

    Pattern conclusion();

    List<Pattern> premises();

    Hint hint();

    /** A rule that may take long checks this as it goes. */
    Deadline deadline();

    /** Asks the solver whether the goal is valid wherever the assumptions are, and rejects the step unless it is. */
    void requireValid(List<Pattern> assumptions, Pattern goal);

    /** Records that the conclusion rests on this axiom of the theory. */
    void use(Axiom axiom);

    /** Records that the conclusion rests on this rule of the theory. */
    void use(RewriteRule rule);

    /** The theory's axiom that states this pattern, if any. */
    Optional<Axiom> axiom(Pattern pattern);

    /** The premises, which must be this many. */
    default List<Pattern> premises(int count) {
        Rejection.unless(
                premises().size() == count, "the rule takes " + count + (count == 1 ? " premise" : " premises"));
        return premises();
    }
}
