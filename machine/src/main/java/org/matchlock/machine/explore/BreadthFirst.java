package org.matchlock.machine.explore;

import java.util.ArrayDeque;
import java.util.Deque;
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
import org.matchlock.machine.term.Sharing;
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
        /** Hears of each transition out of a state, just before that state's visit. */
        void transition(int from, RewriteRule rule, int to);

        /**
         * Gives false to end the search.
         *
         * @param isLast whether the search goes no further from here: the state is stuck or at the depth bound
         */
        boolean visit(int number, long depth, boolean isLast);
    }

    private static final int BATCH = 128;
    private static final int BATCHES_AHEAD = 3;
    private static final int STATES_BEFORE_HELPERS = 4096;

    private final Successors successors;
    private final Primitives primitives;
    private final @Nullable Sharing sharing;
    private final Deadline deadline;
    private final long depthBound;
    private final StateTable table = new StateTable();
    private final Deque<FutureTask<Batch>> ahead = new ArrayDeque<>();
    private int threads;
    private @Nullable ExecutorService helpers;
    private int visited;
    private int scheduled;
    private long depth;
    private int endOfLevel = 1;

    /** A negative depth bound is none. */
    public BreadthFirst(Program program, Successors successors, long depthBound, int threads, Deadline deadline) {
        this.successors = successors;
        this.primitives = program.primitives();
        this.sharing = primitives.hasMutableBytes() ? null : new Sharing(program.signature());
        this.deadline = deadline;
        this.depthBound = depthBound;
        this.threads = primitives.hasMutableBytes() ? 1 : threads;
    }

    public StateTable states() {
        return table;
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
            boolean stuck = next == batch.ends[i];
            for (; next < batch.ends[i]; next++) {
                int number = batch.numbers[next] >= 0 ? batch.numbers[next] : numberOf(batch.found.state(next));
                visitor.transition(visited, batch.found.rule(next), number);
            }
            if (!visitNext(visitor, stuck)) {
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

    private int numberOf(Term state) {
        int found = table.find(state);
        return found >= 0 ? found : table.insert(sharing == null ? state : sharing.share(state), found);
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

    /** The successors of some consecutive states, with their numbers if they are already in the table. */
    private final class Batch implements Callable<Batch> {
        final int first;
        final int[] ends;
        final Successors.Buffer found = new Successors.Buffer();
        int[] numbers = {};
        int expanded;

        @Nullable
        RuntimeException failure;

        Batch(int from, int to) {
            first = from;
            ends = new int[to - from];
        }

        @Override
        public Batch call() {
            try {
                for (; expanded < ends.length; expanded++) {
                    successors.addAll(table.get(first + expanded), found);
                    ends[expanded] = found.size();
                }
            } catch (RuntimeException e) {
                failure = e;
            }
            numbers = table.findAll(found);
            return this;
        }
    }
}
