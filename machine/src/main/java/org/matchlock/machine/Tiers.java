package org.matchlock.machine;

import org.jspecify.annotations.Nullable;
import org.matchlock.logic.Deadline;
import org.matchlock.machine.compile.Compiler;
import org.matchlock.machine.compile.Stepper;
import org.matchlock.machine.plan.Code;
import org.matchlock.machine.plan.Procedure;
import org.matchlock.machine.plan.Tiering;
import org.matchlock.machine.term.Term;

/** Chooses between the interpreter and compiled code, for functions and for runs. */
final class Tiers implements Tiering {
    /** A state, and the number of steps that led to it. */
    record Progress(Term state, long steps) {}

    private static final int ADAPTIVE_WORK = 10_000;
    private static final int EARLY_WORK = 100;
    /** Finding every match costs about this many steps more than finding one. */
    private static final int SUCCESSORS_COST = 8;
    /** A procedure is compiled once it alone has done this fraction of the work that starts compilation. */
    private static final int SHARE = 100;
    /** Returning to the loop in Java this often lets the JIT compiler replace the code that is running. */
    private static final int STEPS_AT_ONCE = 1 << 10;

    private final long threshold;
    private final Deadline deadline;
    private long work;
    private @Nullable Compiler compiler;
    private @Nullable Stepper stepper;

    Tiers(Options.Compilation compilation, Deadline deadline) {
        this.deadline = deadline;
        this.threshold = switch (compilation) {
            case NEVER -> Long.MAX_VALUE;
            case ADAPTIVE -> ADAPTIVE_WORK;
            case EARLY -> EARLY_WORK;
            case ALWAYS -> 0;
        };
    }

    private synchronized Compiler compiler() {
        if (compiler == null) {
            compiler = new Compiler();
        }
        return compiler;
    }

    @Override
    public @Nullable Code consider(Procedure procedure, int calls) {
        work += procedure.mode == Procedure.Mode.ALL ? SUCCESSORS_COST : 0;
        return isHot(calls) ? compiler().compile(procedure) : null;
    }

    // Searching threads may lose some of each other's counts, which only delays compilation.
    private boolean isHot(long ownWork) {
        work++;
        if (ownWork % STEPS_AT_ONCE == 0) {
            deadline.check();
        }
        return work > threshold && ownWork >= threshold / SHARE;
    }

    Progress run(Procedure steps, Term initial, long depth) {
        Term[] frame = new Term[steps.frameSize()];
        frame[0] = initial;
        long limit = steps.program.stateTags().get(initial.tag) ? depth : 0;
        long taken = 0;
        while (taken < limit) {
            // The last few steps are interpreted, since compiled code may fuse its way past the depth.
            if (limit - taken >= Stepper.MOST_FUSED && (stepper != null || isHot(taken))) {
                stepper = stepper != null ? stepper : compiler().compileSteps(steps);
                stepper.load(frame[0]);
                taken += runCompiled(stepper, limit - taken);
                frame[0] = stepper.configuration();
                if (limit - taken >= Stepper.MOST_FUSED) {
                    break;
                }
                continue;
            }
            Term next = steps.interpret(frame, null);
            if (next == null) {
                break;
            }
            frame[0] = next;
            taken++;
        }
        return new Progress(frame[0], taken);
    }

    /** Runs until no rule applies, or too few steps are left for one more call. */
    private static long runCompiled(Stepper compiled, long limit) {
        long taken = 0;
        while (limit - taken >= Stepper.MOST_FUSED) {
            int room = (int) Math.min(limit - taken, STEPS_AT_ONCE);
            int steps = compiled.run(room);
            taken += steps;
            if (room - steps >= Stepper.MOST_FUSED) {
                break;
            }
        }
        return taken;
    }
}
