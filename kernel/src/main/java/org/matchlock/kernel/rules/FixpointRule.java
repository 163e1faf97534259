package org.matchlock.kernel.rules;

import org.matchlock.kernel.proof.Hint;
import org.matchlock.kernel.proof.Inference;
import org.matchlock.kernel.proof.Rejection;
import org.matchlock.kernel.proof.Rule;
import org.matchlock.logic.Pattern;

/** Unfolding and induction. Each rule is an axiom schema, whose instances {@link Principles} builds. */
public enum FixpointRule implements Rule {
    /** A fixpoint, or an inductive symbol on functional arguments, equals its unfolding. */
    UNFOLD {
        @Override
        Pattern instance(Inference step) {
            return Principles.unfolding(step.theory(), step.hint().pattern(0));
        }
    },

    /** Knaster and Tarski. The hint is the fixpoint and the invariant. */
    FIXPOINT_INDUCTION {
        @Override
        Pattern instance(Inference step) {
            return Principles.fixpointInduction(
                    step.hint().pattern(0), step.hint().pattern(1));
        }
    },

    /** The same for inductive symbols. The hint has a child for each: its head and its invariant. */
    LEAST_SOLUTION {
        @Override
        Pattern instance(Inference step) {
            return Principles.leastSolution(
                    step.theory(),
                    step.hint().children().stream().map(Abstraction::of).toList());
        }
    },

    /** Induction on data, naturals and sequences. The hint has a universal predicate for each sort. */
    STRUCTURAL_INDUCTION {
        @Override
        Pattern instance(Inference step) {
            return Principles.structuralInduction(step.theory(), step.hint().patterns());
        }
    },

    /** Induction on a whole number. The hint is a predicate, the measure, and the variables that may change. */
    MEASURE_INDUCTION {
        @Override
        Pattern instance(Inference step) {
            Hint hint = step.hint();
            return Principles.measureInduction(
                    hint.pattern(0),
                    hint.pattern(1),
                    Abstraction.variables(hint.child(0).patterns()));
        }
    };

    abstract Pattern instance(Inference step);

    @Override
    public void check(Inference step) {
        step.premises(0);
        Pattern expected = instance(step);
        Rejection.unless(expected.equals(step.conclusion()), "the step should be", expected);
    }
}
