package org.matchlock.machine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.matchlock.logic.Deadline;
import org.matchlock.logic.Value;

class RunTest {
    private static final String SUM = "seq(assign('i, 0), seq(assign('s, 0), "
            + "while(less('i, 100), seq(assign('i, plus('i, 1)), assign('s, plus('s, 'i))))))";

    private final Semantics imperative = Languages.imperative();

    @Test
    void runsAProgramToItsEnd() {
        assertThat(imperative.run(Languages.program(SUM)))
                .isEqualTo("top(k(dotk), memory(store(map(entry(i, 100), entry(s, 5050))), out(noList)))");
    }

    @Test
    void stopsAtTheDepth() {
        Run run = imperative
                .machine(Options.Compilation.ADAPTIVE)
                .run(imperative.term(Languages.program("print(plus(1, 2))")), 2);
        assertThat(run.steps()).isEqualTo(2);
        assertThat(Semantics.show(run.state())).startsWith("top(k(3 ~> printHole)");
    }

    @Test
    void deepRecursionAndLongChainsOfTailCallsWork() {
        Semantics semantics = new Semantics().declare("""
                z : Nat
                s Nat : Nat
                nat Int : Nat function
                count Nat : Int function
                even Int : Bool function
                odd Int : Bool function
                """).equations("""
                nat(0) => z
                nat(N:Int) => s(nat(sub(N, 1))) @200
                count(z) => 0
                count(s(N:Nat)) => add(count(N), 1)
                even(0) => true
                even(N:Int) => odd(sub(N, 1)) @200
                odd(0) => false
                odd(N:Int) => even(sub(N, 1)) @200
                """);
        assertThat(semantics.evaluate("ite(eq(nat(50000), nat(50000)), count(nat(50000)), 0)"))
                .isEqualTo("50000");
        for (Options.Compilation compilation : Options.Compilation.values()) {
            // On the test's own thread, whose stack is not that deep.
            assertThat(semantics.machine(compilation).evaluate(semantics.term("even(300001)")))
                    .isEqualTo(Value.FALSE);
        }
    }

    @Test
    void errorsNameTheRuleAndTheTerm() {
        Semantics semantics = new Semantics().declare("""
                f Int : Int function
                g Int : Map function
                top Int : TopCell cell
                """).equations("""
                [invert] f(I:Int) => div(1, I) when lt(I, 1)
                [twice] g(I:Int) => map(entry(I, 1), entry(7, 2))
                """).transitions("[call] top(I:Int) => top(f(I))");
        for (Options.Compilation compilation : Options.Compilation.values()) {
            Machine machine = semantics.machine(compilation);
            assertThatThrownBy(() -> machine.run(semantics.term("top(0)"), -1))
                    .hasMessage("test.k:1:1: undefined function call: div(1, 0) (in rule invert)");
            assertThatThrownBy(() -> machine.run(semantics.term("top(5)"), -1))
                    .hasMessage("test.k:3:1: undefined function call: no rule applies: f(5) (in rule call)");
            assertThatThrownBy(() -> machine.evaluate(semantics.term("g(7)")))
                    .hasMessage("test.k:2:1: duplicate map key: 7 (in rule twice)");
        }
    }

    @Test
    void aStateWithMuchSharingCanBeGivenBack() {
        Semantics semantics = new Semantics()
                .declare("top Int Map : TopCell cell")
                .transitions("top(I:Int, M:Map) => top(add(I, 1), map(entry(0, M), entry(1, M)))");
        Machine machine = semantics.machine(Options.Compilation.NEVER);
        Run first = machine.run(semantics.term("top(0, noMap)"), 100);
        assertThat(machine.run(first.state(), 1).state().children().getFirst()).hasToString("101");
    }

    @Test
    void aDeadlineStopsAFunctionThatNeverEnds() {
        Semantics semantics = new Semantics().declare("spin Int : Int function").equations("spin(I:Int) => spin(I)");
        Deadline over = Deadline.never();
        over.cancel();
        Machine machine = Machine.of(semantics.theory(), Options.defaults().withDeadline(over));
        assertThatThrownBy(() -> machine.evaluate(semantics.term("spin(0)"))).isInstanceOf(Deadline.Expired.class);
    }

    @Test
    void functionsDrawFreshValuesFromTheCounterCell() {
        Semantics semantics = new Semantics()
                .declare("""
                freshInt Int : Int function freshGenerator
                twice : List function
                <generatedCounter> Int : GeneratedCounterCell cell
                top Int List GeneratedCounterCell : TopCell cell
                """)
                .equations("""
                freshInt(I:Int) => I
                twice => list(item(!N:Int), item(!N))
                """)
                .transitions(
                        "top(I:Int, L:List, C:GeneratedCounterCell) => top(sub(I, 1), list(L, twice), C) when lt(0, I)");
        assertThat(semantics.run("top(2, noList, <generatedCounter>(5))"))
                .isEqualTo("top(0, list(item(5), item(5), item(6), item(6)), <generatedCounter>(7))");
    }

    private NearMiss closestMiss(String statement) {
        Machine machine = imperative.machine(Options.Compilation.NEVER);
        return machine.whyStuck(machine.run(imperative.term(Languages.program(statement)), -1)
                        .state())
                .getFirst();
    }

    @Test
    void explainsAMissingKey() {
        NearMiss miss = closestMiss("print('x)");
        assertThat(miss.rule().label()).isEqualTo("lookup");
        assertThat(miss.reason()).isEqualTo(NearMiss.Reason.MISSING);
        assertThat(miss.bindings()).hasToString("{X=x}");
    }

    @Test
    void explainsAFalseCondition() {
        NearMiss miss = closestMiss("print(quot(1, 0))");
        assertThat(miss.rule().label()).isEqualTo("quot");
        assertThat(miss.reason()).isEqualTo(NearMiss.Reason.CONDITION);
        assertThat(miss.bindings()).hasToString("{J=0}");
    }

    @Test
    void explainsAnArgumentOfTheWrongSort() {
        NearMiss miss = closestMiss("print(plus(1, true))");
        assertThat(miss.rule().label()).isEqualTo("plus");
        assertThat(miss.expected()).hasToString("J");
        assertThat(miss.found()).isEqualTo(Value.TRUE);
    }
}
