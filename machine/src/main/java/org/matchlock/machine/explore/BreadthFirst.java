package org.matchlock.machine.explore;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.FutureTask;
import org.jspecify.annotations.Nullable;
import org.matchlock.logic.Deadline;
import org.matchlock.logic.Stacks;
import org.matchlock.logic.rewriting.RewriteRule;
import org.matchlock.machine.hook.Primitives;
import org.matchlock.machine.plan.Program;
import org.matchlock.machine.term.Failure;
import org.matchlock.machine.term.Term;

/**
 * Visits the reachable states in breadth-first order.
 *
 * <p>Helper threads expand batches of states ahead of time, but only the calling thread numbers states, batch after
 * batch. So the order, and even the first error, are those of a search by one thread.
 */
public final class BreadthFirst {
    /** Hears of each state once, in order. */
    public interface Visitor {
        /**
         * Gives false to end the search.
         *
         * @param isLast whether the search goes no further from here: the state is stuck or at the depth bound
         */
        boolean visit(int number, long depth, boolean isLast);
    }

    /** A transition into a numbered state. */
    public record Arrival(int from, RewriteRule rule, int to) {}

    private static final int BATCH = 128;
    private static final int BATCHES_AHEAD = 3;
    private static final int STATES_BEFORE_HELPERS = 4096;

    private final Successors successors;
    private final Primitives primitives;
    private final Deadline deadline;
    private final long depthBound;
    private final StateTable table = new StateTable();
    private final @Nullable List<Arrival> arrivals;
    private final Deque<FutureTask<Batch>> ahead = new ArrayDeque<>();
    private int threads;
    private @Nullable ExecutorService helpers;
    private @Nullable Arrival returnToStart;
    private int visited;
    private int scheduled;
    private long depth;
    private int endOfLevel = 1;

    /** A negative depth bound is none. */
    public BreadthFirst(
            Program program,
            Successors successors,
            long depthBound,
            boolean keepPaths,
            int threads,
            Deadline deadline) {
        this.successors = successors;
        this.primitives = program.primitives();
        this.deadline = deadline;
        this.depthBound = depthBound;
        this.arrivals = keepPaths ? new ArrayList<>() : null;
        this.threads = primitives.hasMutableBytes() ? 1 : threads;
    }

    public StateTable states() {
        return table;
    }

    /** The first transition found that leads back to the initial state. */
    public @Nullable Arrival returnToStart() {
        return returnToStart;
    }

    /** A shortest path to the state, or an empty one if paths are not kept. */
    public List<Arrival> pathTo(int number) {
        List<Arrival> path = new ArrayList<>();
        for (int at = number; at > 0 && arrivals != null; at = path.getLast().from()) {
            path.add(arrivals.get(at - 1));
        }
        return new ArrayList<>(path.reversed());
    }

    /** Whether the visitor let the search finish. */
    public boolean explore(Term initial, Visitor visitor) {
        table.add(initial);
        try {
            while (visited < table.size()) {
                deadline.check();
                if (!(depth == depthBound ? visitNext(visitor, true) : absorb(nextBatch(), visitor))) {
                    return false;
                }
            }
            return true;
        } finally {
            dismissHelpers();
        }
    }

    private boolean visitNext(Visitor visitor, boolean isLast) {
        boolean goesOn = visitor.visit(visited++, depth, isLast);
        if (visited == endOfLevel) {
            endOfLevel = table.size();
            depth++;
        }
        return goesOn;
    }

    private Batch nextBatch() {
        int limit = depthBound < 0 ? table.size() : endOfLevel;
        if (helpers == null && threads > 1 && visited >= STATES_BEFORE_HELPERS && limit - visited > BATCH) {
            helpers = Executors.newFixedThreadPool(threads - 1, work -> Stacks.thread("matchlock-search", work));
            primitives.suspendEffects(true);
        }
        while (helpers != null && ahead.size() < threads * BATCHES_AHEAD && limit - scheduled >= BATCH) {
            ahead.add(new FutureTask<>(new Batch(scheduled, scheduled + BATCH)));
            helpers.execute(ahead.getLast());
            scheduled += BATCH;
        }
        if (ahead.isEmpty()) {
            // Without helpers, effects happen one state at a time, so a search that ends early has no more of them.
            scheduled = helpers == null ? visited + 1 : Math.min(limit, visited + BATCH);
            return new Batch(visited, scheduled).call();
        }
        for (FutureTask<Batch> task : ahead) {
            if (!ahead.getFirst().isDone()) {
                task.run();
            }
        }
        return await(ahead.removeFirst());
    }

    private static Batch await(FutureTask<Batch> task) {
        try {
            return task.get();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new Failure("the search was interrupted");
        } catch (ExecutionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw new IllegalStateException(e);
        }
    }

    private boolean absorb(Batch batch, Visitor visitor) {
        int next = 0;
        for (int i = 0; i < batch.expanded; i++) {
            for (; next < batch.ends[i]; next++) {
                arrive(batch.rules.get(next), batch.states.get(next));
            }
            if (!visitNext(visitor, batch.stuck[i])) {
                return false;
            }
        }
        if (batch.failure instanceof Primitives.EffectSuspended) {
            dismissHelpers();
        } else if (batch.failure != null) {
            throw batch.failure;
        }
        return true;
    }

    private void arrive(RewriteRule rule, Term state) {
        int before = table.size();
        int number = table.add(state);
        if (number == before && arrivals != null) {
            arrivals.add(new Arrival(visited, rule, number));
        } else if (number == 0 && returnToStart == null) {
            returnToStart = new Arrival(visited, rule, 0);
        }
    }

    private void dismissHelpers() {
        if (helpers != null) {
            for (FutureTask<Batch> task : ahead) {
                task.cancel(false);
            }
            helpers.close();
            helpers = null;
            ahead.clear();
            threads = 1;
            primitives.suspendEffects(false);
        }
    }

    /** The successors of some consecutive states, without most of those that are already in the table. */
    private final class Batch implements Callable<Batch> {
        final int first;
        final int[] ends;
        final boolean[] stuck;
        final List<Term> states = new ArrayList<>();
        final List<RewriteRule> rules = new ArrayList<>();
        final boolean isAhead = helpers != null;
        int expanded;

        @Nullable
        RuntimeException failure;

        Batch(int from, int to) {
            first = from;
            ends = new int[to - from];
            stuck = new boolean[to - from];
        }

        @Override
        public Batch call() {
            Successors.Buffer buffer = new Successors.Buffer();
            try {
                for (; expanded < ends.length; expanded++) {
                    expand(buffer);
                }
            } catch (RuntimeException e) {
                failure = e;
            }
            return this;
        }

        private void expand(Successors.Buffer buffer) {
            successors.of(table.get(first + expanded), buffer);
            for (int i = 0; i < buffer.size(); i++) {
                if (!isAhead || table.find(buffer.state(i)) <= 0) {
                    states.add(buffer.state(i));
                    rules.add(buffer.rule(i));
                }
            }
            ends[expanded] = states.size();
            stuck[expanded] = buffer.size() == 0;
        }
    }
}
