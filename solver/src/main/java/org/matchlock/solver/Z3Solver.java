package org.matchlock.solver;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;
import org.matchlock.kernel.smt.Solver;
import org.matchlock.logic.Deadline;
import org.matchlock.logic.Stacks;

/**
 * Z3 in this process. A script is tried with several configurations in turn, in rounds of growing length. It is safe for
 * concurrent use, and loads nothing until the first query.
 */
public final class Z3Solver implements Solver {
    private static final List<String> GROUND = List.of("(check-sat)", "(check-sat-using default)");
    private static final List<String> QUANTIFIED = List.of(
            "(check-sat-using (using-params smt :mbqi false :auto_config false))",
            "(check-sat-using smt)",
            "(check-sat-using (using-params smt :ematching false))",
            "(check-sat-using (then simplify qe-light qe smt))");
    private static final long FIRST_ROUND_MILLIS = 100;
    private static final int ROUND_GROWTH = 4;
    private static final int QUERIES_PER_CONTEXT = 2000;
    private static final long REMEMBERED_CHARACTERS = 50_000_000;
    private static final boolean LOGS = Boolean.getBoolean("matchlock.solver.log");

    private static final class Session {
        final Z3Context context = new Z3Context();
        final Map<String, Integer> dataTypeBlocks = new HashMap<>();
        int queries;
    }

    private static final Deque<Session> IDLE = new ConcurrentLinkedDeque<>();

    private final Map<String, Answer> decided = new ConcurrentHashMap<>();
    private final AtomicLong remembered = new AtomicLong();

    /** Starts loading Z3 in the background, for a caller that is about to need it. */
    public static void warmUp() {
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
        Answer known = decided.get(script);
        return known != null ? known : portfolio(script, false, deadline).answer();
    }

    @Override
    public Witnessed solveWithModel(String script, Deadline deadline) {
        return decided.get(script) == Answer.UNSATISFIABLE
                ? new Witnessed(Answer.UNSATISFIABLE, null)
                : portfolio(script, true, deadline);
    }

    private Witnessed portfolio(String script, boolean wantsModel, Deadline deadline) {
        List<String> configurations =
                new ArrayList<>(script.contains("(forall ") || script.contains("(exists ") ? QUANTIFIED : GROUND);
        String guess = null;
        for (long millis = FIRST_ROUND_MILLIS;
                !configurations.isEmpty() && !deadline.hasPassed();
                millis *= ROUND_GROWTH) {
            for (String configuration : List.copyOf(configurations)) {
                Deadline slice = configurations.size() == 1 ? deadline : deadline.within(Duration.ofMillis(millis));
                Witnessed result = slice.hasPassed() ? null : attempt(script, configuration, wantsModel, slice);
                if (result != null && result.answer() != Answer.UNKNOWN) {
                    remember(script, result.answer());
                    return result;
                }
                if (result != null) {
                    configurations.remove(configuration);
                    guess = guess != null ? guess : result.model();
                }
            }
        }
        return new Witnessed(Answer.UNKNOWN, guess);
    }

    private void remember(String script, Answer answer) {
        if (remembered.addAndGet(script.length()) > REMEMBERED_CHARACTERS) {
            decided.clear();
            remembered.set(0);
        }
        decided.put(script, answer);
    }

    /** The result of one configuration, or null if its time ran out. */
    private static @Nullable Witnessed attempt(
            String script, String configuration, boolean wantsModel, Deadline deadline) {
        Session session = Objects.requireNonNullElseGet(IDLE.poll(), Session::new);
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
