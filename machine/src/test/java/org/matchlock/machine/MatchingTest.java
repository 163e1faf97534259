package org.matchlock.machine;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.matchlock.logic.Pattern;
import org.matchlock.logic.Variable;

class MatchingTest {
    private final Semantics semantics = new Semantics().declare("""
            a : Letter
            b : Letter
            c : Letter
            pair KItem KItem : Pair
            f KItem : KItem function
            """);

    @Test
    void betterPrioritiesWinWhateverTheirOrder() {
        semantics.equations("""
                f(X:KItem) => 3 @200
                f(I:Int) => 2
                f(I:Int) => 1 when lt(I, 0) @10
                """);
        assertThat(semantics.evaluate("pair(f(-1), pair(f(1), f(a)))")).isEqualTo("pair(1, pair(2, 3))");
    }

    @Test
    void matchesAlternativesAliasesAndRepeatedVariables() {
        semantics.equations("""
                f(pair(W:KItem & a | b, X:Int)) => pair(X, W)
                f(pair(X:KItem, X)) => true
                f(X:KItem) => false @200
                """);
        assertThat(semantics.evaluate("f(pair(b, 1))")).isEqualTo("pair(1, b)");
        assertThat(semantics.evaluate("f(pair(c, 1))")).isEqualTo("false");
        assertThat(semantics.evaluate("f(pair(pair(c, 1), pair(c, 1)))")).isEqualTo("true");
    }

    @Test
    void followsChainsOfKeysAndBacktracksOverUnknownOnes() {
        semantics.equations("""
                f(map(entry(Y:KItem, Z:Int), entry(X:Letter, Y), Rest:Map)) => pair(X, pair(Z, Rest))
                f(X:KItem) => false @200
                """);
        assertThat(semantics.evaluate("f(map(entry(a, 1), entry(b, 2), entry(2, 7)))"))
                .isEqualTo("pair(b, pair(7, entry(a, 1)))");
        assertThat(semantics.evaluate("f(map(entry(a, 1), entry(2, 7)))")).isEqualTo("false");
    }

    @Test
    void theElementsOfASetPatternAreDistinct() {
        semantics.equations("""
                f(set(member(I:Int), member(J:Int), S:Set)) => add(I, J)
                f(noSet) => 0
                f(member(X:KItem)) => -1
                """);
        assertThat(semantics.evaluate("pair(f(member(4)), f(set(member(4), member(a), member(5))))"))
                .isEqualTo("pair(-1, 9)");
        assertThat(semantics.evaluate("f(noSet)")).isEqualTo("0");
    }

    @Test
    void evaluatesFunctionsInKeys() {
        semantics.equations("f(pair(set(member(add(I:Int, 1)), S:Set), I)) => S");
        assertThat(semantics.evaluate("f(pair(set(member(3), member(4)), 3))")).isEqualTo("member(3)");
    }

    @Test
    void matchesBothEndsOfAListAndUpdatePatterns() {
        semantics.declare("setItem List Int KItem : List hook=LIST.update").equations("""
                f(list(item(X:KItem), L:List, item(Y:KItem))) => list(item(Y), L, item(X))
                f(pair(I:Int, setItem(L:List, I, X:KItem))) => X
                f(X:KItem) => false @200
                """);
        assertThat(semantics.evaluate("f(list(item(1), item(2), item(3)))"))
                .isEqualTo("list(item(3), item(2), item(1))");
        assertThat(semantics.evaluate("f(item(1))")).isEqualTo("false");
        assertThat(semantics.evaluate("f(pair(1, list(item(a), item(b))))")).isEqualTo("b");
        assertThat(semantics.evaluate("f(pair(2, list(item(a), item(b))))")).isEqualTo("false");
    }

    @Test
    void buildsTheLeastOverloadAndMatchesAnyOfThem() {
        semantics.declare("""
                Int < Exp
                Letter < Exp
                Vals < Exps
                noExps : Exps
                noVals : Vals
                exps Exp Exps : Exps
                vals Int Vals : Vals
                noVals overloads noExps
                vals overloads exps
                """).equations("f(exps(E:Exp, Es:Exps)) => Es");
        assertThat(semantics.evaluate("exps(a, exps(1, noExps))")).isEqualTo("exps(a, vals(1, noVals))");
        assertThat(semantics.evaluate("f(vals(1, vals(2, noVals)))")).isEqualTo("vals(2, noVals)");
    }

    @Test
    void anywhereRulesApplyWheneverTheirConstructorIsBuilt() {
        semantics.equations("pair(pair(X:KItem, Y:KItem), Z:KItem) => pair(X, pair(Y, Z))");
        assertThat(semantics.evaluate("pair(pair(pair(1, 2), 3), 4)")).isEqualTo("pair(1, pair(2, pair(3, 4)))");
    }

    @Test
    void aPredicateThatLooksDeeperThanTheTagIsStillCalled() {
        semantics.declare("isDone K : Bool function").equations("""
                isDone(I:Int) => true
                isDone(pair(X:KItem, a)) => isDone(X)
                isDone(X:K) => false @200
                f(X:KItem) => 1 when isDone(X)
                f(X:KItem) => 0 when not(isDone(X))
                """);
        assertThat(semantics.evaluate(
                        "list(item(f(5)), item(f(pair(5, a))), item(f(pair(5, b))), item(f(pair(c, a))), item(f(c)))"))
                .isEqualTo("list(item(1), item(1), item(0), item(0), item(0))");
    }

    @Test
    void priorityHoldsAcrossTheEntriesOfACollection() {
        semantics.declare("top Set : TopCell cell").transitions("""
                top(set(member(I:Int), S:Set)) => top(member(a)) @60
                top(set(member(b), S:Set)) => top(member(c)) @50
                top(set(member(pair(X:KItem, Y:KItem)), S:Set)) => top(member(X)) @40
                """);
        assertThat(semantics.run("top(set(member(1), member(b), member(pair(\"x\", 2))))"))
                .isEqualTo("top(member(x))");
    }

    @Test
    void aQueryGivesEverySubstitutionOnce() {
        Pattern subject = semantics.term("map(entry(a, 1), entry(b, 2), entry(c, 3))");
        Pattern pattern = semantics.term("map(entry(X:Letter, I:Int), M:Map)");
        List<Map<Variable, Pattern>> matches = semantics
                .machine(Options.Compilation.ADAPTIVE)
                .match(pattern, semantics.condition("lt(1, I)"), subject);
        assertThat(matches)
                .map(match ->
                        match.get(new Variable("X", semantics.sort("Letter"))).toString())
                .containsExactlyInAnyOrder("b", "c");
    }
}
