package org.matchlock.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.matchlock.kernel.smt.Solver;
import org.matchlock.logic.Deadline;

class Z3SolverTest {
    private final Solver solver = new Z3Solver();

    private Solver.Answer solve(String script) {
        return solver.solve(script, Deadline.never());
    }

    @Test
    void answersBothWays() {
        assertThat(solve("(declare-fun x () Int)\n(assert (< x x))\n")).isEqualTo(Solver.Answer.UNSATISFIABLE);
        assertThat(solver.solveWithModel("(declare-fun x$0 () Int)\n(assert (= (* 3 x$0) 21))\n", Deadline.never())
                        .model())
                .containsPattern("x\\$0 \\(\\) Int\\s+7");
    }

    @Test
    void matchingAloneUsesTheTermsThatAreThereAndLeavesTheRestToTheOtherMethods() {
        String positive = "(declare-fun f (Int) Int)\n(assert (forall ((x Int)) (! (> (f x) 0) :pattern ((f x)))))\n";
        assertThat(solver.byMatching().solve(positive + "(assert (< (f 1) 0))\n", Deadline.never()))
                .isEqualTo(Solver.Answer.UNSATISFIABLE);
        assertThat(solver.byMatching().solve(positive, Deadline.never())).isEqualTo(Solver.Answer.UNKNOWN);
        assertThat(solve(positive)).isEqualTo(Solver.Answer.SATISFIABLE);
    }

    @Test
    void aScriptWithAnErrorIsNeverUnsatisfiable() {
        assertThat(solve("(assert undeclared)\n(assert false)\n")).isEqualTo(Solver.Answer.UNKNOWN);
    }

    @Test
    void nothingCarriesOverFromOneScriptToTheNext() {
        String twoValues = "(declare-fun a$1 () D$0)\n(declare-fun b$2 () D$0)\n(assert (distinct a$1 b$2))\n";
        assertThat(solve("(declare-datatypes ((D$0 0)) (((one$3))))\n" + twoValues))
                .isEqualTo(Solver.Answer.UNSATISFIABLE);
        assertThat(solve("(declare-datatypes ((D$0 0)) (((one$3) (two$4))))\n" + twoValues))
                .isEqualTo(Solver.Answer.SATISFIABLE);
    }

    @Test
    void aDeadlineStopsTheSolverAndLeavesItUsable() {
        String cubes =
                "(declare-fun x () Int)\n(declare-fun y () Int)\n(declare-fun z () Int)\n(assert (= (+ (* x x x) (* y y y) (* z z z)) 33))\n";
        assertThat(solver.solve(cubes, Deadline.after(Duration.ofMillis(200)))).isEqualTo(Solver.Answer.UNKNOWN);
        assertThat(solve("(assert true)\n")).isEqualTo(Solver.Answer.SATISFIABLE);
    }

    @Test
    void threadsDoNotMixUpTheirAnswers() {
        assertThat(IntStream.range(0, 200)
                        .parallel()
                        .allMatch(i -> solve("(declare-fun x () Int)\n(assert (= (* 2 x) " + i + "))\n")
                                == (i % 2 == 0 ? Solver.Answer.SATISFIABLE : Solver.Answer.UNSATISFIABLE)))
                .isTrue();
    }

    @Test
    void aCrowdOfCallersDoesNotExhaustTheSolversMemory() throws Exception {
        List<Callable<Solver.Answer>> calls = IntStream.range(0, 120)
                .<Callable<Solver.Answer>>mapToObj(i -> () -> {
                    Z3Solver.warmUp();
                    return solve("(declare-fun x () Int)\n(assert (> x " + i + "))\n");
                })
                .toList();
        try (ExecutorService crowd = Executors.newCachedThreadPool()) {
            for (var answer : crowd.invokeAll(calls)) {
                assertThat(answer.get()).isEqualTo(Solver.Answer.SATISFIABLE);
            }
        }
    }

    @Test
    void aMissingSecondSolverIsNamed() {
        assertThatThrownBy(() -> ProcessSolver.of("no-such-solver").solve("(assert false)\n", Deadline.never()))
                .isInstanceOf(SolverUnavailable.class)
                .hasMessageContaining("no-such-solver");
    }
}
