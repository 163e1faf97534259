package org.matchlock.app.heap;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.matchlock.app.heap.Texts.check;
import static org.matchlock.app.heap.Texts.heap;
import static org.matchlock.app.heap.Texts.number;
import static org.matchlock.app.heap.Texts.pattern;
import static org.matchlock.logic.Patterns.BOTTOM;
import static org.matchlock.logic.Patterns.TOP;
import static org.matchlock.logic.Patterns.apply;
import static org.matchlock.logic.Patterns.equal;
import static org.matchlock.logic.Patterns.implies;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.matchlock.kernel.heap.HeapRule;
import org.matchlock.kernel.proof.Derivation;
import org.matchlock.kernel.proof.Hint;
import org.matchlock.kernel.proof.Rejection;
import org.matchlock.kernel.rules.HilbertRule;
import org.matchlock.logic.Operation;
import org.matchlock.logic.Pattern;
import org.matchlock.logic.Sort;
import org.matchlock.logic.Symbol;
import org.matchlock.logic.Value;
import org.matchlock.logic.Variable;
import org.matchlock.prover.goal.Steps;

/** The kernel's heap rules, on scripts that are written out. */
class HeapRuleTest {
    private static final Pattern EMP = Operation.EMPTY.at(Sort.HEAP);
    private static final Derivation PATH = Steps.unfolding(Texts.THEORY, pattern("path(x, y)"));

    private static Hint node(String tag, List<Pattern> patterns, List<Integer> numbers, Hint... children) {
        return new Hint(tag, patterns, numbers, List.of(children));
    }

    private static Hint parts(Integer... numbers) {
        return node("parts", List.of(), List.of(numbers));
    }

    private static Hint cover(Hint... atoms) {
        return node("", List.of(), List.of(0), atoms);
    }

    private static Hint close(Hint... atoms) {
        return node("close", List.of(), List.of(), cover(atoms));
    }

    private static Hint branch(Hint script, Pattern... names) {
        return node("", List.of(names), List.of(), script);
    }

    private static Hint absurd() {
        return node("have", List.of(BOTTOM), List.of());
    }

    private static Derivation entailment(String claim, int measured, List<Derivation> premises, Hint... branches) {
        return HeapRule.ENTAILMENT.derive(
                pattern(claim), node("", List.of(EMP), List.of(measured), branches), premises);
    }

    private static Derivation entailment(String claim, Hint script) {
        return entailment(claim, -1, List.of(), branch(script));
    }

    private static void accepts(Derivation derivation) {
        assertThat(check(derivation).derivation()).isSameAs(derivation);
    }

    private static void rejects(Derivation derivation, String reason) {
        assertThatThrownBy(() -> check(derivation))
                .isInstanceOf(Rejection.class)
                .hasMessageContaining(reason);
    }

    @Test
    void acceptsCellsInAnotherOrderUnderAnEquation() {
        accepts(entailment("a = b /\\ x |-> a * y |-> 0 -> y |-> 0 * x |-> b", close(parts(1), parts(0))));
    }

    @Test
    void rejectsCellsThatDiffer() {
        rejects(entailment("x |-> a -> x |-> b", close(parts(0))), "does not confirm");
    }

    @Test
    void rejectsAPartThatIsLeftOver() {
        rejects(entailment("x |-> a * y |-> b -> x |-> a", close(parts(0))), "left over");
    }

    @Test
    void rejectsAPartThatIsUsedTwice() {
        rejects(entailment("x |-> a -> x |-> a * x |-> a", close(parts(0), parts(0))), "used twice");
    }

    @Test
    void acceptsThatTwoCellsAtOneKeyAreAbsurd() {
        accepts(entailment("x |-> a * x |-> b -> bottom", absurd()));
    }

    @Test
    void rejectsThatTwoCellsWithOneValueAreAbsurd() {
        rejects(entailment("x |-> a * y |-> a -> bottom", absurd()), "does not confirm");
    }

    @Test
    void rejectsACaseWithoutABranch() {
        rejects(entailment("x |-> a \\/ y |-> a -> x |-> a", close(parts(0))), "each case needs one branch");
    }

    @Test
    void rejectsAnOldVariableAsTheNameOfAWitness() {
        rejects(
                entailment("(exists a . x |-> a) -> x |-> b", -1, List.of(), branch(close(parts(0)), number("b"))),
                "no new variable");
    }

    @Test
    void rejectsAWitnessThatIsNoElement() {
        Hint script = node("close", List.of(), List.of(), node("", List.of(TOP), List.of(0), parts(0)));
        rejects(entailment("x |-> a -> (exists b . x |-> b /\\ b = top)", script), "more than one element");
    }

    @Test
    void rejectsAWitnessThatMayBeUndefined() {
        Hint script = node(
                "close",
                List.of(),
                List.of(),
                node("", List.of(Operation.SUBTRACT.of(number("a"), number("b"))), List.of(0)));
        rejects(entailment("emp -> (exists z . emp /\\ z = a - b)", script), "does not confirm");
    }

    @Test
    void acceptsThatAKeyOfAnotherPartIsOutside() {
        accepts(entailment("P * x |-> a -> (~(x |-> (top : Nat) * ...)) * x |-> a", close(parts(0), parts(1))));
    }

    @Test
    void rejectsThatAnyKeyIsOutside() {
        rejects(
                entailment("P * x |-> a -> (~(y |-> (top : Nat) * ...)) * x |-> a", close(parts(0), parts(1))),
                "does not confirm");
    }

    /** Unfolds the path, uses the hypothesis on its tail, and closes both cases by taking every part. */
    private static Derivation induction(int measured, Hint step) {
        Hint unfold = node(
                "use", List.of(), List.of(0, 0), cover(parts(0)), branch(close(parts())), branch(step, number("u")));
        return entailment("path(x, y) -> (x = y \\/ x != 0)", measured, List.of(PATH), branch(unfold));
    }

    private static Hint hypothesis(int part, Pattern start, Hint next) {
        return node("note", List.of(number("x"), start), List.of(-1, 0), cover(parts(part)), next);
    }

    @Test
    void acceptsTheHypothesisOnTheTail() {
        accepts(twoCases(0));
    }

    @Test
    void rejectsTheHypothesisWithoutAMeasure() {
        rejects(twoCases(-1), "no smaller");
    }

    private static Derivation twoCases(int measured) {
        return induction(measured, hypothesis(2, number("u"), close(parts(1, 2))));
    }

    @Test
    void rejectsTheHypothesisOnTheSameHeap() {
        rejects(
                entailment("path(x, y) -> bottom", 0, List.of(), branch(hypothesis(0, number("x"), absurd()))),
                "no smaller");
    }

    @Test
    void rejectsProgressByACellThatIsNotMeasured() {
        Hint use = node("note", List.of(), List.of(-1, 0), cover(parts(0), parts(1)), absurd());
        rejects(entailment("path(x, y) * y |-> a -> bottom", 0, List.of(), branch(use)), "no smaller");
    }

    @Test
    void rejectsAConclusionThatWouldBeReadOnlyInOneDirection() {
        rejects(entailment("x |-> a = (x |-> a \\/ emp)", close(parts(0))), "no plain implication");
    }

    @Test
    void rejectsTheNameOfADivider() {
        Symbol divider = Symbol.of("#divider0", Symbol.Kind.FUNCTION, List.of(Sort.NAT), Sort.INT);
        Pattern claim = implies(heap("x |-> a"), equal(apply(divider, number("x")), Value.number(Sort.INT, 0)));
        rejects(
                HeapRule.ENTAILMENT.derive(
                        claim, node("", List.of(EMP), List.of(-1), branch(close(parts(0)))), List.of()),
                "reserved");
    }

    private static Derivation booleanHeaps(String claim) {
        return HeapRule.BOOLEAN_HEAPS.derive(pattern(claim), Hint.of(EMP), List.of());
    }

    @Test
    void acceptsThatAFullCellCannotBeAdded() {
        accepts(booleanHeaps("x |-> a -> (x |-> b -* bottom)"));
    }

    @Test
    void rejectsThatUnnamedCellsDoNotExist() {
        rejects(booleanHeaps("~(~emp * ~emp * ~emp)"), "does not confirm");
    }

    @Test
    void rejectsAQuantifiedKeyAndAnAbstraction() {
        rejects(booleanHeaps("emp \\/ (exists x . x |-> a * ...)"), "quantified");
        rejects(booleanHeaps("P \\/ ~P"), "outside the Boolean fragment");
    }

    @Test
    void acceptsTheWandRules() {
        accepts(HeapRule.WAND_INTRODUCTION.derive(
                pattern("P -> (Q -* P * Q)"), HilbertRule.TAUTOLOGY.derive(pattern("P * Q -> P * Q"))));
        accepts(HeapRule.WAND_ELIMINATION.derive(pattern("(P -* Q) * P -> Q"), Hint.of(pattern("P -* Q")), List.of()));
    }

    @Test
    void rejectsTheWandRulesTurnedRound() {
        rejects(
                HeapRule.WAND_INTRODUCTION.derive(
                        pattern("P -> (Q -* P)"), HilbertRule.TAUTOLOGY.derive(pattern("P -> P"))),
                "differ");
        rejects(
                HeapRule.WAND_ELIMINATION.derive(pattern("(P -* Q) * Q -> P"), Hint.of(pattern("P -* Q")), List.of()),
                "differ");
    }

    @Test
    void acceptsRoomAtSomeKeyButNotAtEveryKey() {
        Hint hint = Hint.of(new Variable("H", Sort.HEAP), number("x"), number("a"));
        accepts(HeapRule.ROOM.derive(pattern("exists x . ceil(H * x |-> a)"), hint, List.of()));
        rejects(HeapRule.ROOM.derive(pattern("ceil(H * x |-> a)"), hint, List.of()), "differ");
    }

    private static Derivation context(String premise, String conclusion) {
        Hint hint = Hint.of(pattern("e"), new Variable("h", Sort.HEAP));
        return HeapRule.CONTEXT.derive(
                pattern(conclusion), hint, List.of(HilbertRule.TAUTOLOGY.derive(pattern(premise))));
    }

    @Test
    void acceptsAHeapInAContext() {
        accepts(context("e in state(h) /\\ P -> e in state(h) /\\ (P \\/ Q)", "state(P) -> state(P \\/ Q)"));
    }

    @Test
    void rejectsAContextWithTwoHoles() {
        rejects(
                context(
                        "e in pair(h, h) /\\ (P \\/ Q) -> e in pair(h, h) /\\ P \\/ e in pair(h, h) /\\ Q",
                        "pair(P \\/ Q, P \\/ Q) -> pair(P, P) \\/ pair(Q, Q)"),
                "no heap in a context");
    }
}
