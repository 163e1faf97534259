package org.matchlock.machine;

import org.jspecify.annotations.Nullable;
import org.matchlock.logic.Deadline;
import org.matchlock.machine.plan.Code;
import org.matchlock.machine.plan.Procedure;
import org.matchlock.machine.plan.Tiering;
import org.matchlock.machine.term.Term;

/** Chooses between the interpreter and compiled code, for functions and for runs. */
final class Tiers implements Tiering {
    /** A state, and the number of steps that led to it. */
    record Progress(Term state, long steps) {}

    private final Deadline deadline;
    private long work;

    Tiers(Options.Compilation compilation, Deadline deadline) {
        this.deadline = deadline;
    }

    @Override
    public @Nullable Code consider(Procedure procedure, int calls) {
        tick();
        return null;
    }

    private void tick() {
        if (++work % 1024 == 0) {
            deadline.check();
        }
    }

    Progress run(Procedure step, Term initial, long depth) {
        Term[] frame = new Term[step.frameSize()];
        frame[0] = initial;
        long steps = 0;
        for (; steps < depth && step.program.stateTags().get(initial.tag); steps++) {
            tick();
            Term next = step.interpret(frame, null);
            if (next == null) {
                break;
            }
            frame[0] = next;
        }
        return new Progress(frame[0], steps);
    }
}
