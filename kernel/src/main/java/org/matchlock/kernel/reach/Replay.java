package org.matchlock.kernel.reach;

import static org.matchlock.logic.Patterns.TOP;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.matchlock.kernel.proof.Hint;
import org.matchlock.kernel.proof.Inference;
import org.matchlock.kernel.proof.Rejection;
import org.matchlock.kernel.reach.symbolic.Listener;
import org.matchlock.kernel.reach.symbolic.Semantics;
import org.matchlock.kernel.reach.symbolic.State;
import org.matchlock.logic.Location;
import org.matchlock.logic.Pattern;
import org.matchlock.logic.rewriting.RewriteRule;
import org.matchlock.logic.theory.Axiom;

/** Runs one claim's script. Each move is made on the newest open branch, and none may be left open. */
final class Replay implements Listener {
    static final String TIMES = "times";

    private final Inference step;
    private final Set<Pattern> valid;
    private final List<Pattern> circularities;
    private final Calculus calculus;
    private final Deque<Branch> open = new ArrayDeque<>();
    private final Set<State> remembered = new HashSet<>();
    private final Set<State> repeated = new HashSet<>();

    Replay(Inference step, Pattern claim, List<Pattern> circularities) {
        this.step = step;
        this.valid = new HashSet<>(step.premises());
        this.circularities = circularities;
        this.calculus = new Calculus(Semantics.of(step.theory()), claim, this, step.deadline());
    }

    void run(Hint script) {
        if (Semantics.of(step.theory()).hasBinders()) {
            assumed(new Axiom(
                    "terms that differ in the names of bound variables are different", TOP, true, Location.NONE));
        }
        open.addAll(calculus.start());
        for (Hint entry : script.children()) {
            boolean several = entry.tag().equals(TIMES);
            for (int i = several ? entry.number(0) : 1; i > 0; i--) {
                make(several ? entry.child(0) : entry);
            }
        }
        if (!open.isEmpty()) {
            throw new Rejection(
                    "the proof leaves a branch open", open.getFirst().state().term());
        }
        Rejection.unless(remembered.containsAll(repeated), "a state is said to repeat one that was not remembered");
    }

    private void make(Hint move) {
        Rejection.unless(!open.isEmpty(), "the proof goes on after its last branch");
        Branch branch = open.pop();
        switch (Move.of(move)) {
            case CLAIM -> requireUsable(move.pattern(0), branch);
            case DEDUCE, WEAKEN ->
                Rejection.unless(valid.contains(move.pattern(0)), "this is no premise", move.pattern(0));
            case REMEMBER -> remembered.add(branch.state());
            case REPEAT -> repeated.add(branch.state());
            default -> {}
        }
        for (Branch next : calculus.apply(move, branch).reversed()) {
            open.push(next);
        }
    }

    private void requireUsable(Pattern claim, Branch branch) {
        if (!valid.contains(claim)) {
            Rejection.unless(circularities.contains(claim), "this claim is neither proved nor being proved", claim);
            Rejection.unless(
                    branch.progress() != Branch.Progress.NONE,
                    "a claim that is being proved can be used only after a step",
                    claim);
        }
    }

    @Override
    public void used(RewriteRule rule) {
        step.use(rule);
    }

    @Override
    public void assumed(Axiom assumption) {
        step.use(assumption);
    }
}
