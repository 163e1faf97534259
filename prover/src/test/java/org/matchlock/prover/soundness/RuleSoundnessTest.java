package org.matchlock.prover.soundness;

import static org.assertj.core.api.Assertions.assertThat;
import static org.matchlock.logic.Patterns.and;
import static org.matchlock.logic.Patterns.apply;
import static org.matchlock.logic.Patterns.equal;
import static org.matchlock.logic.Patterns.exists;
import static org.matchlock.logic.Patterns.floor;
import static org.matchlock.logic.Patterns.forall;
import static org.matchlock.logic.Patterns.iff;
import static org.matchlock.logic.Patterns.implies;
import static org.matchlock.logic.Patterns.member;
import static org.matchlock.logic.Patterns.not;
import static org.matchlock.logic.Patterns.or;
import static org.matchlock.prover.soundness.RandomLogic.S;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.matchlock.kernel.Kernel;
import org.matchlock.kernel.proof.Derivation;
import org.matchlock.kernel.proof.Hint;
import org.matchlock.kernel.proof.Rejection;
import org.matchlock.kernel.proof.Rule;
import org.matchlock.kernel.rules.Abstraction;
import org.matchlock.kernel.rules.CoarseRule;
import org.matchlock.kernel.rules.FixpointRule;
import org.matchlock.kernel.rules.HilbertRule;
import org.matchlock.kernel.rules.NormalForm;
import org.matchlock.kernel.rules.Principles;
import org.matchlock.kernel.smt.Solver;
import org.matchlock.logic.And;
import org.matchlock.logic.Deadline;
import org.matchlock.logic.IllSorted;
import org.matchlock.logic.Pattern;
import org.matchlock.logic.Polarity;
import org.matchlock.logic.SetVariable;
import org.matchlock.logic.Symbol;
import org.matchlock.logic.Variable;
import org.matchlock.logic.Variables;
import org.matchlock.logic.model.FiniteModel;
import org.matchlock.logic.theory.Axiom;
import org.matchlock.logic.theory.Inductive;
import org.matchlock.logic.theory.Theory;
import org.matchlock.solver.Z3Solver;

/**
 * Offers each rule steps of its shape, made with no regard for side conditions and sometimes damaged. Whatever the kernel
 * accepts must be valid in a random model of the premises.
 */
class RuleSoundnessTest {
    private static final int STEPS = 700;
    private static final Solver SOLVER = new Z3Solver().cursory();
    private static final Symbol LEAST = Symbol.of("least", Symbol.Kind.RELATION, List.of(S), S);

    private record Step(List<Pattern> premises, Pattern conclusion, Hint hint) {
        Step(Pattern conclusion, Pattern... premises) {
            this(List.of(premises), conclusion, Hint.NONE);
        }
    }

    static Stream<Rule> rules() {
        return Stream.<Rule[]>of(HilbertRule.values(), CoarseRule.values(), FixpointRule.values())
                .flatMap(Stream::of)
                // These two need infinite carriers: see InductionRuleTest.
                .filter(rule -> rule != FixpointRule.STRUCTURAL_INDUCTION && rule != FixpointRule.MEASURE_INDUCTION);
    }

    @ParameterizedTest
    @MethodSource("rules")
    void acceptedStepsAreValid(Rule rule) {
        RandomLogic logic = new RandomLogic(rule.label().hashCode(), true);
        int accepted = 0;
        int rejected = 0;
        for (int i = 0; i < (rule == CoarseRule.FIRST_ORDER ? STEPS / 5 : STEPS); i++) {
            try {
                Theory.Builder builder = RandomLogic.signature().inductive(definition(logic));
                Step step = step(rule, logic, builder.build());
                Pattern conclusion = logic.random.nextInt(3) == 0 ? damaged(step.conclusion, logic) : step.conclusion;
                step.premises.forEach(premise -> builder.axiom(Axiom.of("premise", premise)));
                Theory theory = builder.build();
                List<Derivation> premises = rule == HilbertRule.AXIOM
                        ? List.of()
                        : step.premises.stream().map(HilbertRule.AXIOM::derive).toList();
                new Kernel(theory, SOLVER).check(rule.derive(conclusion, step.hint, premises), Deadline.never());
                accepted += assertValidWherePremisesAre(theory, step.premises, conclusion, logic);
            } catch (Rejection | IllSorted e) {
                rejected++;
            }
        }
        assertThat(accepted).as("steps checked against a model").isGreaterThan(20);
        assertThat(rejected).isPositive();
    }

    private static int assertValidWherePremisesAre(
            Theory theory, List<Pattern> premises, Pattern conclusion, RandomLogic logic) {
        int checked = 0;
        for (int i = 0; i < 3; i++) {
            FiniteModel model = logic.model();
            if (Variables.freeOfAnyKind(conclusion).equals(Variables.free(conclusion))
                    && premises.stream().allMatch(premise -> RandomLogic.isValid(theory, model, premise))) {
                assertThat(RandomLogic.isValid(theory, model, conclusion))
                        .as("%s from %s in %s", conclusion, premises, model)
                        .isTrue();
                checked = 1;
            }
        }
        return checked;
    }

    private static Inductive definition(RandomLogic logic) {
        Variable x = new Variable("x", S);
        while (true) {
            Pattern body = logic.pattern(S, 3, List.of(apply(LEAST, logic.term(S, 0))));
            Set<Variable> others = Variables.free(body);
            others.remove(x);
            if (Polarity.isPositive(Set.of(LEAST), body)) {
                return new Inductive(LEAST, List.of(x), exists(others, body));
            }
        }
    }

    private static Pattern damaged(Pattern pattern, RandomLogic logic) {
        if (pattern.children().isEmpty() || logic.random.nextInt(5) == 0) {
            return logic.pattern(pattern.isPredicate() ? S : pattern.sort(), logic.random.nextInt(2));
        }
        List<Pattern> children = new ArrayList<>(pattern.children());
        int index = logic.random.nextInt(children.size());
        children.set(index, damaged(children.get(index), logic));
        return pattern.withChildren(children);
    }

    /** Substitution that captures. */
    private static Pattern replaced(Pattern pattern, Pattern variable, Pattern replacement) {
        return pattern.equals(variable) ? replacement : pattern.map(child -> replaced(child, variable, replacement));
    }

    private static Step step(Rule rule, RandomLogic logic, Theory theory) {
        Pattern p = logic.pattern(S, 2);
        Pattern q = logic.pattern(S, 2);
        Variable x = logic.variable(S);
        Variable y = logic.variable(logic.sort());
        if (rule instanceof HilbertRule hilbert) {
            return hilbertStep(hilbert, logic, p, q, x, y);
        }
        SetVariable hole = new SetVariable("[]", S);
        Pattern context = logic.pattern(S, 3, List.of(hole));
        Pattern term = logic.term(y.sort(), logic.random.nextInt(3));
        Hint substitution = Hint.of(Map.of(y, term));
        if (rule instanceof CoarseRule coarse) {
            return switch (coarse) {
                case NORMAL_FORM -> new Step(iff(context(context, hole, p), NormalForm.of(context(context, hole, p))));
                case CLOSURE -> new Step(forall(x, floor(p)), floor(forall(y, p)));
                case INSTANCE ->
                    new Step(
                            List.of(p),
                            logic.random.nextBoolean() ? replaced(p, y, term) : CoarseRule.instance(p, Map.of(y, term)),
                            substitution);
                case REWRITE ->
                    new Step(
                            List.of(equal(p, q), context(context, hole, replaced(q, y, term))),
                            context(context, hole, replaced(p, y, term)),
                            new Hint("", List.of(hole, context), List.of(), List.of(substitution)));
                case FRAMING ->
                    new Step(
                            List.of(implies(p, q)),
                            implies(context(context, hole, p), context(context, hole, q)),
                            Hint.of(hole, context));
                case FIRST_ORDER -> new Step(or(q, logic.pattern(S, 1, List.of(p))), p);
            };
        }
        Pattern fixpoint = logic.fixpoint(S, 2, List.of());
        Pattern folded = logic.random.nextBoolean() ? fixpoint : apply(LEAST, logic.term(S, 1));
        Abstraction invariant = new Abstraction(LEAST, List.of(x), p);
        return switch ((FixpointRule) rule) {
            case UNFOLD -> new Step(List.of(), Principles.unfolding(theory, folded), Hint.of(folded));
            case FIXPOINT_INDUCTION ->
                new Step(List.of(), Principles.fixpointInduction(fixpoint, p), Hint.of(fixpoint, p));
            default ->
                new Step(
                        List.of(),
                        Principles.leastSolution(theory, List.of(invariant)),
                        Hint.of(List.of(invariant.toHint())));
        };
    }

    private static Pattern context(Pattern context, SetVariable hole, Pattern filling) {
        return replaced(context, hole, filling);
    }

    private static Step hilbertStep(HilbertRule rule, RandomLogic logic, Pattern p, Pattern q, Variable x, Variable y) {
        Variable z = logic.variable(S);
        return switch (rule) {
            case TAUTOLOGY ->
                new Step(implies(logic.pattern(S, 2, List.of(p, q)), or(p, logic.pattern(S, 2, List.of(not(p), q)))));
            case MODUS_PONENS -> new Step(q, p, implies(p, q));
            case FORALL_DISTRIBUTION -> new Step(implies(forall(x, implies(p, q)), implies(p, forall(x, q))));
            case GENERALIZATION -> new Step(forall(x, p), p);
            case FUNCTIONAL_SUBSTITUTION ->
                new Step(implies(and(forall(x, p), exists(y, equal(q, y))), replaced(p, x, q)));
            case FUNCTIONAL_VARIABLE -> new Step(exists(z, equal(logic.term(S, 0), z)));
            case EQUALITY_INTRODUCTION -> new Step(equal(p, p));
            case EQUALITY_ELIMINATION -> {
                Pattern context = logic.pattern(S, 3);
                yield new Step(
                        implies(new And(List.of(equal(p, q), replaced(context, x, p))), replaced(context, x, q)));
            }
            case MEMBERSHIP_INTRODUCTION -> new Step(forall(x, member(x, p)), p);
            case MEMBERSHIP_ELIMINATION -> new Step(p, forall(x, member(x, p)));
            case MEMBERSHIP_VARIABLE -> new Step(equal(member(x, z), equal(x, z)));
            case MEMBERSHIP_NOT -> new Step(equal(member(x, not(p)), not(member(x, p))));
            case MEMBERSHIP_AND -> new Step(equal(member(x, new And(List.of(p, q))), and(member(x, p), member(x, q))));
            case MEMBERSHIP_EXISTS -> new Step(equal(member(x, exists(y, p)), exists(y, member(x, p))));
            case MEMBERSHIP_SYMBOL ->
                new Step(equal(
                        member(x, apply(RandomLogic.JOIN, p, q)),
                        exists(z, and(member(z, p), member(x, apply(RandomLogic.JOIN, z, q))))));
            case AXIOM, LEMMA -> new Step(p, p);
        };
    }
}
