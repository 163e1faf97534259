package org.matchlock.logic;

import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.function.Supplier;

/** Threads whose stacks are deep enough for recursion over any pattern that fits in memory. */
public final class Stacks {
    // Address space only: pages are committed when recursion reaches them.
    private static final long BYTES = 1L << 30;

    private Stacks() {}

    /** An unstarted daemon thread. */
    public static Thread thread(String name, Runnable work) {
        Thread thread = new Thread(null, work, name, BYTES);
        thread.setDaemon(true);
        return thread;
    }

    /** Runs the work on a deep stack and waits for it. What it throws is thrown here. */
    public static <T> T call(Supplier<T> work) {
        FutureTask<T> task = new FutureTask<>(work::get);
        thread("matchlock", task).start();
        return await(task);
    }

    /** Waits for the task's result. What it threw is thrown here. */
    public static <T> T await(FutureTask<T> task) {
        try {
            return task.get();
        } catch (InterruptedException e) {
            task.cancel(true);
            Thread.currentThread().interrupt();
            throw new IllegalStateException("interrupted", e);
        } catch (ExecutionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException failure ? failure : new IllegalStateException(e);
        }
    }
}
