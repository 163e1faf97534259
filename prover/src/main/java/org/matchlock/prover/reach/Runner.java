package org.matchlock.prover.reach;

import java.util.List;
import org.matchlock.logic.Pattern;
import org.matchlock.logic.rewriting.RewriteRule;

/** Concrete execution under the same theory, which has the last word on a counterexample. */
public interface Runner {
    /** For a prover that is to confirm nothing, and so refutes nothing. */
    Runner NONE = new Runner() {
        @Override
        public Pattern evaluate(Pattern ground) {
            throw new Failed("there is no machine to run it on");
        }

        @Override
        public List<Successor> successors(Pattern state) {
            throw new Failed("there is no machine to run it on");
        }
    };

    /** A rule and the state that it gives. */
    record Successor(RewriteRule rule, Pattern state) {}

    /** A function was undefined, or the run is beyond the machine. */
    final class Failed extends RuntimeException {
        private static final long serialVersionUID = 1;

        public Failed(String problem) {
            super(problem, null, false, false);
        }
    }

    /** The term with every function evaluated. */
    Pattern evaluate(Pattern ground);

    /** Every state that one rule of the best priority gives. */
    List<Successor> successors(Pattern state);
}
