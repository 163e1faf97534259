package org.matchlock.prover.soundness;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.matchlock.logic.Patterns.TOP;
import static org.matchlock.logic.Patterns.and;
import static org.matchlock.logic.Patterns.apply;
import static org.matchlock.logic.Patterns.equal;
import static org.matchlock.logic.Patterns.forall;
import static org.matchlock.logic.Patterns.implies;
import static org.matchlock.logic.Patterns.isTrue;
import static org.matchlock.logic.Patterns.not;
import static org.matchlock.logic.Patterns.or;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.matchlock.kernel.Kernel;
import org.matchlock.kernel.Theorem;
import org.matchlock.kernel.proof.Derivation;
import org.matchlock.kernel.proof.Hint;
import org.matchlock.kernel.proof.Rejection;
import org.matchlock.kernel.rules.CoarseRule;
import org.matchlock.kernel.rules.FixpointRule;
import org.matchlock.kernel.rules.Principles;
import org.matchlock.logic.Deadline;
import org.matchlock.logic.Implies;
import org.matchlock.logic.Operation;
import org.matchlock.logic.Pattern;
import org.matchlock.logic.Sort;
import org.matchlock.logic.Symbol;
import org.matchlock.logic.Value;
import org.matchlock.logic.Variable;
import org.matchlock.logic.theory.DataType;
import org.matchlock.logic.theory.Inductive;
import org.matchlock.logic.theory.Theory;
import org.matchlock.prover.goal.Steps;
import org.matchlock.prover.smt.Oracle;
import org.matchlock.solver.Z3Solver;

/** The induction rules over infinite sorts, and the guards on what a derivation may mention. */
class InductionRuleTest {
    private static final Sort TERM = Sort.of("Term");
    private static final Symbol LEAF = Symbol.of("leaf", Symbol.Kind.CONSTRUCTOR, List.of(), TERM);
    private static final Symbol PAIR = Symbol.of("pair", Symbol.Kind.CONSTRUCTOR, List.of(Sort.BOOL, TERM), TERM);
    private static final Variable T = new Variable("t", TERM);
    private static final Variable N = new Variable("n", Sort.NAT);

    private static Theory terms(boolean inductive) {
        return Theory.builder("Terms")
                .dataType(new DataType(TERM, List.of(LEAF, PAIR), inductive))
                .build();
    }

    private static Theorem check(Theory theory, Derivation derivation) {
        return new Kernel(theory, new Z3Solver()).check(derivation, Deadline.never());
    }

    @Test
    void structuralInductionHasACaseForEachConstructor() {
        Symbol p = Symbol.predicate("p", List.of(TERM));
        Variable b = new Variable("b", Sort.BOOL);
        Pattern goal = forall(T, apply(p, T));
        Pattern expected = implies(
                and(
                        implies(TOP, apply(p, apply(LEAF))),
                        forall(List.of(b, T), implies(apply(p, T), apply(p, apply(PAIR, b, T))))),
                goal);

        assertThat(check(terms(true), FixpointRule.STRUCTURAL_INDUCTION.derive(expected, Hint.of(goal), List.of()))
                        .pattern())
                .isEqualTo(expected);
        assertThatThrownBy(() -> check(
                        terms(false), FixpointRule.STRUCTURAL_INDUCTION.derive(expected, Hint.of(goal), List.of())))
                .hasMessageContaining("not inductive");
    }

    @Test
    void thereIsNoStructuralInductionOnIntegers() {
        Variable i = new Variable("i", Sort.INT);
        assertThatThrownBy(() -> Principles.structuralInduction(terms(true), List.of(forall(i, equal(i, i)))))
                .isInstanceOf(Rejection.class);
    }

    @Test
    void aMeasureMustBeAWholeNumberThatAlwaysExists() {
        Pattern goal = equal(N, N);
        assertThatThrownBy(() -> Principles.measureInduction(goal, Operation.WIDEN.at(Sort.REAL, N), List.of(N)))
                .isInstanceOf(Rejection.class);
        assertThatThrownBy(() -> Principles.measureInduction(goal, or(N, Value.number(Sort.NAT, 0)), List.of(N)))
                .isInstanceOf(Rejection.class);
    }

    /** A property that fails somewhere must fail some case, or the principle would prove it. */
    @Test
    void noFalsePropertyOfNumbersPassesAllCases() {
        Oracle oracle = new Oracle(terms(true), new Z3Solver(), Deadline.never());
        Random random = new Random(11);
        for (int i = 0; i < 40; i++) {
            Variable n = new Variable("n", i % 2 == 0 ? Sort.NAT : Sort.INT);
            Pattern bound = Value.number(n.sort(), random.nextInt(6) - (i % 2 == 0 ? 0 : 3));
            Pattern property = isTrue(List.of(Operation.LESS, Operation.GREATER, Operation.UNEQUAL)
                    .get(random.nextInt(3))
                    .of(n, bound));
            Pattern principle = i % 4 == 0
                    ? Principles.structuralInduction(terms(true), List.of(forall(n, property)))
                    : Principles.measureInduction(
                            property, Operation.MULTIPLY.of(n, Value.number(n.sort(), random.nextInt(3))), List.of(n));
            assertThat(oracle.isValid(not(((Implies) principle).premise())))
                    .as("%s", principle)
                    .isTrue();
        }
    }

    @Test
    void anUndeclaredConstructorOrTokenCannotAddElements() {
        Symbol junk = Symbol.of("junk", Symbol.Kind.CONSTRUCTOR, List.of(), TERM);
        for (Pattern extra : List.of(apply(junk), new Value(TERM, "token"))) {
            assertThatThrownBy(() -> check(terms(false), CoarseRule.NORMAL_FORM.derive(not(equal(extra, apply(LEAF))))))
                    .hasMessageContaining("the theory");
        }
    }

    @Test
    void aSymbolThatDeniesItselfCannotBeUnfolded() {
        Symbol liar = Symbol.predicate("liar", List.of());
        Theory theory = Theory.builder("Liar")
                .inductive(new Inductive(liar, List.of(), not(apply(liar))))
                .build();
        assertThatThrownBy(() -> check(theory, Steps.unfolding(theory, apply(liar))))
                .hasMessageContaining("negatively");
    }
}
