package org.matchlock.kernel.rules;

import static org.matchlock.logic.Patterns.equal;
import static org.matchlock.logic.Patterns.exists;
import static org.matchlock.logic.Patterns.forall;
import static org.matchlock.logic.Patterns.implies;
import static org.matchlock.logic.Patterns.member;
import static org.matchlock.logic.Patterns.not;

import java.util.ArrayList;
import java.util.List;
import org.matchlock.kernel.proof.Inference;
import org.matchlock.kernel.proof.Rejection;
import org.matchlock.kernel.proof.Rule;
import org.matchlock.logic.And;
import org.matchlock.logic.Application;
import org.matchlock.logic.Equals;
import org.matchlock.logic.Exists;
import org.matchlock.logic.Forall;
import org.matchlock.logic.FreshNames;
import org.matchlock.logic.Implies;
import org.matchlock.logic.In;
import org.matchlock.logic.Not;
import org.matchlock.logic.Pattern;
import org.matchlock.logic.Variable;
import org.matchlock.logic.Variables;

/** The proof system of Figure 5, with its side conditions, and the use of axioms and lemmas. */
public enum HilbertRule implements Rule {
    /** Rule 1: propositional tautologies. */
    TAUTOLOGY {
        @Override
        public void check(Inference step) {
            Rejection.unless(Tautologies.holds(axiom(step), step.deadline()), "this is no propositional tautology");
        }
    },

    /** Rule 2: from φ and φ → ψ, infer ψ. */
    MODUS_PONENS {
        @Override
        public void check(Inference step) {
            List<Pattern> premises = step.premises(2);
            requireSame(implies(premises.get(0), step.conclusion()), premises.get(1), "the second premise should be");
        }
    },

    /** Rule 3: (∀x. φ → ψ) → (φ → ∀x. ψ), where x is not free in φ. */
    FORALL_DISTRIBUTION {
        @Override
        public void check(Inference step) {
            if (!(axiom(step)
                    instanceof Implies(Forall(Variable x, Implies(Pattern phi, Pattern psi)), Pattern rest))) {
                throw notOfTheForm("(forall x . p -> q) -> (p -> (forall x . q))");
            }
            requireNotFree(x, phi);
            requireRightSide(implies(phi, forall(x, psi)), rest);
        }
    },

    /** Rule 4: from φ, infer ∀x. φ. */
    GENERALIZATION {
        @Override
        public void check(Inference step) {
            Pattern phi = step.premises(1).get(0);
            if (!(step.conclusion() instanceof Forall(Variable x, Pattern _))) {
                throw notOfTheForm("forall x . p");
            }
            // The step may have renamed the variable that it binds.
            for (Variable free : Variables.free(phi)) {
                if (CoreSyntax.same(forall(free, phi), step.conclusion())) {
                    return;
                }
            }
            requireSame(forall(x, phi), step.conclusion(), "the step should be");
        }
    },

    /** Rule 5: (∀x. φ) ∧ (∃y. φ' = y) → φ[φ'/x], where y is not free in φ'. */
    FUNCTIONAL_SUBSTITUTION {
        @Override
        public void check(Inference step) {
            if (!(axiom(step) instanceof Implies(And(List<Pattern> parts), Pattern instance)
                    && parts.size() == 2
                    && parts.get(0) instanceof Forall general
                    && parts.get(1) instanceof Exists(Variable y, Equals(Pattern term, Pattern witness))
                    && witness.equals(y)
                    && y.sort().equals(general.variable().sort()))) {
                throw notOfTheForm("(forall x . p) /\\ (exists y . q = y) -> p[q/x]");
            }
            requireNotFree(y, term);
            requireRightSide(general.instantiate(term), instance);
        }
    },

    /** Rule 5': ∃y. x = y. */
    FUNCTIONAL_VARIABLE {
        @Override
        public void check(Inference step) {
            if (!(axiom(step) instanceof Exists(Variable y, Equals(Variable _, Pattern witness))
                    && witness.equals(y))) {
                throw notOfTheForm("exists y . x = y, with x a variable");
            }
        }
    },

    /** Rule 6: φ = φ. */
    EQUALITY_INTRODUCTION {
        @Override
        public void check(Inference step) {
            if (!(axiom(step) instanceof Equals(Pattern left, Pattern right))) {
                throw notOfTheForm("p = p");
            }
            requireRightSide(left, right);
        }
    },

    /** Rule 7: φ₁ = φ₂ ∧ φ[φ₁/x] → φ[φ₂/x]. */
    EQUALITY_ELIMINATION {
        @Override
        public void check(Inference step) {
            if (!(axiom(step) instanceof Implies(And given, Pattern after))) {
                throw notOfTheForm("p = q /\\ r[p/x] -> r[q/x]");
            }
            List<Pattern> parts = CoreSyntax.leftmostOperands(given);
            if (!(parts.size() > 1 && parts.get(0) instanceof Equals(Pattern from, Pattern to))) {
                throw notOfTheForm("p = q /\\ r[p/x] -> r[q/x]");
            }
            Pattern before = parts.size() == 2 ? parts.get(1) : new And(parts.subList(1, parts.size()));
            Rejection.unless(
                    new Replacement(from, to).turns(before, after),
                    "replacing one side of the equation by the other, without capture, does not turn the first into the second",
                    before,
                    after);
        }
    },

    /** Rule 8: from φ, infer ∀x. x ∈ φ, where x is not free in φ. */
    MEMBERSHIP_INTRODUCTION {
        @Override
        public void check(Inference step) {
            requireSame(step.premises(1).get(0), containerOfEverything(step.conclusion()), "the container should be");
        }
    },

    /** Rule 8: from ∀x. x ∈ φ, infer φ, where x is not free in φ. */
    MEMBERSHIP_ELIMINATION {
        @Override
        public void check(Inference step) {
            requireSame(containerOfEverything(step.premises(1).get(0)), step.conclusion(), "the step should be");
        }
    },

    /** Rule 9: (x ∈ y) = (x = y). */
    MEMBERSHIP_VARIABLE {
        @Override
        public void check(Inference step) {
            if (!(axiom(step) instanceof Equals(In(Variable x, Variable y), Pattern right))) {
                throw notOfTheForm("(x in y) = (x = y), with x and y variables");
            }
            requireRightSide(equal(x, y), right);
        }
    },

    /** Rule 10: (x ∈ ¬φ) = ¬(x ∈ φ). */
    MEMBERSHIP_NOT {
        @Override
        public void check(Inference step) {
            if (!(axiom(step) instanceof Equals(In(Variable x, Not(Pattern phi)), Pattern right))) {
                throw notOfTheForm("(x in ~p) = ~(x in p), with x a variable");
            }
            requireRightSide(not(member(x, phi)), right);
        }
    },

    /** Rule 11: (x ∈ φ ∧ ψ) = (x ∈ φ) ∧ (x ∈ ψ). */
    MEMBERSHIP_AND {
        @Override
        public void check(Inference step) {
            if (!(axiom(step) instanceof Equals(In(Variable x, Pattern both), And(List<Pattern> parts))
                    && parts.size() == 2
                    && parts.get(0) instanceof In(Pattern first, Pattern phi)
                    && parts.get(1) instanceof In(Pattern second, Pattern psi)
                    && first.equals(x)
                    && second.equals(x))) {
                throw notOfTheForm("(x in (p /\\ q)) = (x in p /\\ x in q), with x a variable");
            }
            requireSame(new And(List.of(phi, psi)), both, "the container on the left should be");
        }
    },

    /** Rule 12: (x ∈ ∃y. φ) = ∃y. (x ∈ φ), with x and y distinct. */
    MEMBERSHIP_EXISTS {
        @Override
        public void check(Inference step) {
            if (!(axiom(step) instanceof Equals(In(Variable x, Exists container), Pattern right))) {
                throw notOfTheForm("(x in (exists y . p)) = (exists y . x in p), with x a variable");
            }
            Variable y = FreshNames.avoiding(x, container).like(container.variable());
            requireRightSide(exists(y, member(x, container.instantiate(y))), right);
        }
    },

    /** Rule 13: (x ∈ σ(…, φ, …)) = ∃y. (y ∈ φ ∧ x ∈ σ(…, y, …)), where y is fresh. */
    MEMBERSHIP_SYMBOL {
        @Override
        public void check(Inference step) {
            if (!(axiom(step) instanceof Equals(In(Variable x, Application application), Exists right)
                    && right.body() instanceof And(List<Pattern> parts)
                    && parts.size() == 2
                    && parts.get(0) instanceof In(Pattern element, Pattern phi)
                    && element.equals(right.variable())
                    && parts.get(1) instanceof In(Pattern result, Application context)
                    && result.equals(x)
                    && context.arguments().contains(element))) {
                throw notOfTheForm("(x in f(p)) = (exists y . y in p /\\ x in f(y)), with x a variable");
            }
            requireNotFree(right.variable(), member(x, application));
            List<Pattern> arguments = new ArrayList<>(context.arguments());
            arguments.set(arguments.indexOf(element), phi);
            requireSame(context.withChildren(arguments), application, "the container on the left should be");
        }
    },

    /** An axiom of the theory. */
    AXIOM {
        @Override
        public void check(Inference step) {
            step.use(step.axiom(axiom(step))
                    .orElseThrow(() -> new Rejection("this is no axiom of the theory", step.conclusion())));
        }
    },

    /** Restates its premise. The hint names the claim that the premise proves, if any, for readers. */
    LEMMA {
        @Override
        public void check(Inference step) {
            requireSame(step.premises(1).get(0), step.conclusion(), "the step should be");
        }
    };

    /** The conclusion of a step that may have no premises. */
    private static Pattern axiom(Inference step) {
        step.premises(0);
        return step.conclusion();
    }

    private static Pattern containerOfEverything(Pattern pattern) {
        if (!(pattern instanceof Forall(Variable x, In(Pattern element, Pattern phi)) && element.equals(x))) {
            throw new Rejection("this is not of the form forall x . x in p", pattern);
        }
        requireNotFree(x, phi);
        return phi;
    }

    private static void requireNotFree(Variable variable, Pattern pattern) {
        Rejection.unless(!Variables.isFree(variable, pattern), variable.name() + " must not be free in", pattern);
    }

    private static void requireRightSide(Pattern expected, Pattern actual) {
        requireSame(expected, actual, "the right side should be");
    }

    private static void requireSame(Pattern expected, Pattern actual, String complaint) {
        Rejection.unless(CoreSyntax.same(expected, actual), complaint, expected);
    }

    private static Rejection notOfTheForm(String form) {
        return new Rejection("the step is not of the form " + form);
    }
}
