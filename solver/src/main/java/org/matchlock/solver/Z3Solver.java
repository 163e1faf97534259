package org.matchlock.solver;

import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;
import org.matchlock.kernel.smt.Solver;
import org.matchlock.logic.Deadline;
import org.matchlock.logic.Stacks;

/**
 * Z3 in this process. A script is tried with several configurations in turn, and asking again goes on from there. It is safe for
 * concurrent use, and loads nothing until the first query.
 */
public final class Z3Solver implements Solver {
    private static final int QUERIES_PER_CONTEXT = 2000;
    private static final long REMEMBERED_CHARACTERS = 50_000_000;
    private static final boolean LOGS = Boolean.getBoolean("matchlock.solver.log");

    private static final class Session {
        final Z3Context context = new Z3Context();
        final Map<String, Integer> dataTypeBlocks = new HashMap<>();
        int queries;
    }

    private static final Deque<Session> IDLE = new ConcurrentLinkedDeque<>();

    // Z3's memory limit is for the whole process, and even an empty context takes 17 MB of it.
    private static final Semaphore CONTEXTS =
            new Semaphore(Math.clamp(2L * Runtime.getRuntime().availableProcessors(), 4, 24));
    private static final long CONTEXT_POLL_MILLIS = 20;
    private static final AtomicBoolean WARMED = new AtomicBoolean();

    private final Map<String, Progress> scripts;
    private final AtomicLong remembered;
    private final Progress.Mode mode;

    public Z3Solver() {
        this(new ConcurrentHashMap<>(), new AtomicLong(), Progress.Mode.THOROUGH);
    }

    private Z3Solver(Map<String, Progress> scripts, AtomicLong remembered, Progress.Mode mode) {
        this.scripts = scripts;
        this.remembered = remembered;
        this.mode = mode;
    }

    @Override
    public Solver cursory() {
        return new Z3Solver(scripts, remembered, Progress.Mode.CURSORY);
    }

    @Override
    public Solver byMatching() {
        return new Z3Solver(scripts, remembered, Progress.Mode.MATCHING);
    }

    /** Starts loading Z3 in the background, for a caller that is about to need it. */
    public static void warmUp() {
        if (WARMED.getAndSet(true)) {
            return;
        }
        Stacks.thread("solver warm-up", () -> {
                    try {
                        IDLE.push(new Session());
                    } catch (SolverUnavailable reportedAtFirstUse) {
                        // The first query fails the same way, where there is someone to tell.
                    }
                })
                .start();
    }

    @Override
    public Answer solve(String script, Deadline deadline) {
        Progress progress = progress(script);
        return progress.answer != null
                ? progress.answer
                : portfolio(script, progress, false, deadline).answer();
    }

    @Override
    public Witnessed solveWithModel(String script, Deadline deadline) {
        Progress progress = progress(script);
        if (progress.answer == Answer.UNSATISFIABLE) {
            return new Witnessed(Answer.UNSATISFIABLE, null);
        }
        // Configurations that gave up may still offer a guess, so they run again.
        return portfolio(script, progress.hasGivenUp ? new Progress(script) : progress, true, deadline);
    }

    private Progress progress(String script) {
        if (remembered.get() > REMEMBERED_CHARACTERS) {
            scripts.clear();
            remembered.set(0);
        }
        return scripts.computeIfAbsent(script, _ -> {
            remembered.addAndGet(script.length());
            return new Progress(script);
        });
    }

    private Witnessed portfolio(String script, Progress progress, boolean wantsModel, Deadline deadline) {
        String guess = null;
        for (String configuration = progress.next(mode);
                configuration != null && !deadline.hasPassed();
                configuration = progress.next(mode)) {
            // Loading Z3 and making a context must not count against the configuration's slice.
            Session session = borrow(deadline);
            if (session == null) {
                break;
            }
            Deadline slice =
                    progress.takesAllTheTime(mode) ? deadline : deadline.within(progress.sliceFor(configuration));
            long granted = slice.remainingMillis();
            Witnessed result;
            try {
                result = attempt(session, script, configuration, wantsModel, slice);
            } finally {
                CONTEXTS.release();
            }
            if (result == null) {
                progress.timedOut(configuration, granted);
            } else if (result.answer() == Answer.UNKNOWN) {
                progress.gaveUp(configuration);
                guess = guess != null ? guess : result.model();
            } else {
                progress.answer = result.answer();
                return result;
            }
        }
        return new Witnessed(Answer.UNKNOWN, guess);
    }

    /** A session with its permit, or null if the deadline passes first. */
    private static @Nullable Session borrow(Deadline deadline) {
        if (!mayUseContext(deadline)) {
            return null;
        }
        boolean lent = false;
        try {
            Session session = Objects.requireNonNullElseGet(IDLE.poll(), Session::new);
            lent = !deadline.hasPassed();
            if (!lent) {
                IDLE.push(session);
            }
            return lent ? session : null;
        } finally {
            if (!lent) {
                CONTEXTS.release();
            }
        }
    }

    private static boolean mayUseContext(Deadline deadline) {
        try {
            while (!deadline.hasPassed()) {
                if (CONTEXTS.tryAcquire(CONTEXT_POLL_MILLIS, TimeUnit.MILLISECONDS)) {
                    return true;
                }
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        return false;
    }

    /** The result of one configuration, or null if its time ran out. */
    private static @Nullable Witnessed attempt(
            Session session, String script, String configuration, boolean wantsModel, Deadline deadline) {
        Z3Context context = session.context;
        String mark = nameMark(session, script);
        long start = System.nanoTime();
        Watchdog.watch(context, deadline);
        String output = context.evaluate("(push)" + script.replace("$", mark) + configuration);
        // Any error message in the output makes it none of these.
        Answer answer = output.equals("unsat")
                ? Answer.UNSATISFIABLE
                : output.equals("sat") ? Answer.SATISFIABLE : Answer.UNKNOWN;
        boolean asksModel = wantsModel && answer != Answer.UNSATISFIABLE && !context.wasInterrupted();
        String model = asksModel ? context.evaluate("(get-model)").replace(mark, "$") : null;
        Watchdog.release(context);
        boolean interrupted = context.wasInterrupted();
        boolean clean = !interrupted
                && !output.contains("(error")
                && context.evaluate("(pop)").isEmpty();
        if (clean && ++session.queries < QUERIES_PER_CONTEXT) {
            IDLE.push(session);
        } else {
            context.close();
        }
        if (LOGS) {
            System.err.println(script + configuration + "\n; " + output + " in "
                    + (System.nanoTime() - start) / 1_000_000 + " ms\n");
        }
        return interrupted ? null : new Witnessed(answer, model == null || model.startsWith("(error") ? null : model);
    }

    /**
     * Z3 keeps a data type's definition under its name beyond {@code pop}. So names are marked with the definitions that
     * they stand beside, and one name never has two definitions in a context.
     */
    private static String nameMark(Session session, String script) {
        int start = script.indexOf("(declare-datatypes ");
        String block = start < 0 ? "" : script.substring(start, script.indexOf('\n', start));
        return "$" + session.dataTypeBlocks.computeIfAbsent(block, _ -> session.dataTypeBlocks.size()) + "$";
    }
}
