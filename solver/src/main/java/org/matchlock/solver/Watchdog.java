package org.matchlock.solver;

import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.locks.LockSupport;
import org.matchlock.logic.Deadline;

/** Interrupts the contexts whose deadlines have passed, again and again until they stop. */
final class Watchdog {
    private static final long PERIOD_NANOS = 5_000_000;
    private static final Map<Z3Context, Deadline> WATCHED = new HashMap<>();
    private static final Thread THREAD =
            Thread.ofPlatform().daemon().name("solver watchdog").start(Watchdog::patrol);

    private Watchdog() {}

    static void watch(Z3Context context, Deadline deadline) {
        synchronized (WATCHED) {
            WATCHED.put(context, deadline);
        }
        LockSupport.unpark(THREAD);
    }

    /** After this returns, the context is not interrupted any more. */
    static void release(Z3Context context) {
        synchronized (WATCHED) {
            WATCHED.remove(context);
        }
    }

    private static void patrol() {
        while (!Thread.currentThread().isInterrupted()) {
            boolean idle;
            synchronized (WATCHED) {
                idle = WATCHED.isEmpty();
                for (Map.Entry<Z3Context, Deadline> watched : WATCHED.entrySet()) {
                    if (watched.getValue().hasPassed()) {
                        watched.getKey().interrupt();
                    }
                }
            }
            if (idle) {
                LockSupport.park();
            } else {
                Z3Context.reclaimCtrlC();
            }
            // Sleeping ignores the wake-ups that a stream of short queries would send.
            try {
                Thread.sleep(Duration.ofNanos(PERIOD_NANOS));
            } catch (InterruptedException e) {
                return;
            }
        }
    }
}
