package org.matchlock.kernel.rules;

import static org.matchlock.logic.Patterns.TOP;
import static org.matchlock.logic.Patterns.and;
import static org.matchlock.logic.Patterns.ceil;
import static org.matchlock.logic.Patterns.equal;
import static org.matchlock.logic.Patterns.implies;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.matchlock.kernel.proof.Inference;
import org.matchlock.kernel.proof.Rejection;
import org.matchlock.kernel.proof.Rule;
import org.matchlock.logic.AnyVariable;
import org.matchlock.logic.Binder;
import org.matchlock.logic.Equals;
import org.matchlock.logic.Floor;
import org.matchlock.logic.Forall;
import org.matchlock.logic.Implies;
import org.matchlock.logic.Pattern;
import org.matchlock.logic.Patterns;
import org.matchlock.logic.Polarity;
import org.matchlock.logic.SetVariable;
import org.matchlock.logic.Substitution;
import org.matchlock.logic.Variable;

/** Derivable or semantically justified rules that keep derivations short. All compare up to {@link NormalForm}. */
public enum CoarseRule implements Rule {
    /** From φ, infer any pattern with the same normal form. With no premise, infer one whose normal form is ⊤. */
    NORMAL_FORM {
        @Override
        public void check(Inference step) {
            requireEquivalent(step.premises().isEmpty() ? TOP : step.premises(1).get(0), step.conclusion());
        }
    },

    /** From φ, infer any pattern that differs from it only in outer ∀ and ⌊·⌋. */
    CLOSURE {
        @Override
        public void check(Inference step) {
            Pattern premise = opened(step.premises(1).get(0));
            Rejection.unless(premise.equals(opened(step.conclusion())), "the step is no closure of", premise);
        }
    },

    /** From φ, infer φσ, given that the terms which σ gives to element variables are defined. The hint is σ. */
    INSTANCE {
        @Override
        public void check(Inference step) {
            requireEquivalent(instance(step.premises(1).get(0), step.hint().bindings()), step.conclusion());
        }
    },

    /** From l = r and C[rσ], infer C[lσ]. The hint is the hole and C, with σ as its child. */
    REWRITE {
        @Override
        public void check(Inference step) {
            if (!(instance(step.premises(2).get(0), step.hint().child(0).bindings())
                    instanceof Equals(Pattern left, Pattern right))) {
                throw new Rejection("the first premise is no equation");
            }
            SetVariable hole = hole(step, equal(left, right));
            requireEquivalent(
                    fill(step.hint().pattern(1), hole, right), step.premises().get(1));
            requireEquivalent(fill(step.hint().pattern(1), hole, left), step.conclusion());
        }
    },

    /** From φ → ψ, infer C[φ] → C[ψ], where the hole is positive in C. The hint is the hole and C. */
    FRAMING {
        @Override
        public void check(Inference step) {
            if (!(step.premises(1).get(0) instanceof Implies(Pattern smaller, Pattern larger))) {
                throw new Rejection("the premise is no implication");
            }
            SetVariable hole = hole(step, implies(smaller, larger));
            Pattern context = step.hint().pattern(1);
            Rejection.unless(Polarity.isPositive(hole, context), "the hole is not positive in", context);
            requireEquivalent(implies(fill(context, hole, smaller), fill(context, hole, larger)), step.conclusion());
        }
    },

    /** From any premises, infer what a solver derives from them in predicate logic. */
    FIRST_ORDER {
        @Override
        public void check(Inference step) {
            step.requireValid(step.premises(), step.conclusion());
        }
    };

    /** The pattern without its outer ∀ and ⌊·⌋, which is valid exactly if the pattern is. */
    public static Pattern opened(Pattern pattern) {
        return pattern instanceof Forall || pattern instanceof Floor
                ? opened(pattern.children().get(0))
                : pattern;
    }

    /** φσ, under the condition that each partial term in σ is defined. */
    public static Pattern instance(Pattern general, Map<? extends AnyVariable, ? extends Pattern> bindings) {
        List<Pattern> defined = new ArrayList<>();
        bindings.forEach((variable, replacement) -> {
            if (variable instanceof Variable && !Patterns.isFunctional(replacement)) {
                Rejection.unless(Patterns.isTerm(replacement), "this may have several elements", replacement);
                defined.add(ceil(replacement));
            }
        });
        Pattern instance = Substitution.of(bindings).apply(general);
        return defined.isEmpty() ? instance : implies(and(defined), instance);
    }

    private static SetVariable hole(Inference step, Pattern sides) {
        if (!(step.hint().pattern(0) instanceof SetVariable hole)) {
            throw new Rejection("the hole must be a set variable");
        }
        for (Pattern side : sides.children()) {
            Rejection.unless(side.sort().fits(hole.sort()), "this does not fit the hole", side);
        }
        return hole;
    }

    /** Binders may capture the filling, because the premise holds for all values of its variables. */
    public static Pattern fill(Pattern context, SetVariable hole, Pattern filling) {
        if (context instanceof Binder binder && binder.variable().equals(hole)) {
            return context;
        }
        return context.equals(hole) ? filling : context.map(child -> fill(child, hole, filling));
    }

    private static void requireEquivalent(Pattern expected, Pattern actual) {
        Rejection.unless(
                expected.equals(actual) || NormalForm.of(expected).equals(NormalForm.of(actual)),
                "these differ in normal form",
                expected,
                actual);
    }
}
