package org.matchlock.app.heap;

import java.time.Duration;
import org.matchlock.kernel.Kernel;
import org.matchlock.kernel.Theorem;
import org.matchlock.kernel.proof.Derivation;
import org.matchlock.languages.theory.TheoryBlock;
import org.matchlock.languages.theory.TheoryFile;
import org.matchlock.logic.Deadline;
import org.matchlock.logic.Pattern;
import org.matchlock.logic.Sort;
import org.matchlock.logic.Stacks;
import org.matchlock.logic.Variable;
import org.matchlock.logic.theory.Theory;
import org.matchlock.prover.define.Definitions;
import org.matchlock.prover.goal.Finding;
import org.matchlock.prover.goal.Goal;
import org.matchlock.prover.goal.Schedule;
import org.matchlock.prover.heap.HeapMethods;
import org.matchlock.solver.Z3Solver;

/** Patterns from text, in one theory of lists. */
final class Texts {
    static final Duration PATIENCE = Duration.ofSeconds(90);
    static final Z3Solver SOLVER = new Z3Solver();

    private static final TheoryBlock BLOCK = TheoryFile.parse("""
            theory Lists
              import Nat, Heap
              symbol P, Q : Heap
              sort State
              function state : Heap -> State
              function pair : Heap, Heap -> State
              var x, y, z, u, w, a, b : Nat
              var H, h : Heap
              var e : State
              inductive ls(x, y) : Heap := x = y /\\ emp \\/ x != y /\\ (exists z . x |-> z * ls(z, y))
              inductive path(x, y) : Heap := x = y /\\ emp \\/ (exists z . x |-> z * path(z, y))
              inductive back(x, y) : Heap := x = y /\\ emp \\/ (exists z . back(x, z) * z |-> y)
            end
            """).blocks().getFirst();

    static final Theory THEORY = BLOCK.theory();

    private Texts() {}

    static Pattern pattern(String text) {
        return BLOCK.notation().sentence(text);
    }

    /** The text as a heap, where it could also be read at another sort. */
    static Pattern heap(String text) {
        return pattern("(" + text + ") -> P").children().getFirst();
    }

    static Variable number(String name) {
        return new Variable(name, Sort.NAT);
    }

    static Theorem check(Derivation derivation) {
        return new Kernel(THEORY, SOLVER).check(derivation, Deadline.after(PATIENCE));
    }

    /** What the heap tactic finds on its own. */
    static Finding attempt(Pattern claim) {
        Goal goal = Goal.of(THEORY, claim, SOLVER, Deadline.after(PATIENCE));
        return Stacks.call(() -> new Schedule(HeapMethods.forGoal(goal, () -> Definitions.of(goal.oracle())))
                .attempt(goal)
                .orElseThrow());
    }
}
