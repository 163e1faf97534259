package org.matchlock.api;

import java.time.Duration;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import java.util.function.Supplier;
import org.matchlock.logic.Deadline;
import org.matchlock.logic.IllSorted;
import org.matchlock.logic.Stacks;
import org.matchlock.solver.SolverUnavailable;
import org.matchlock.syntax.source.InputException;

/** The boundary of the API: each call gets a deep stack and a way to be stopped, and throws only public exceptions. */
final class Calls {
    private Calls() {}

    static <T> T call(Supplier<T> work) {
        return stoppable(_ -> work.get());
    }

    /** The deadline is cancelled when the caller stops waiting. */
    static <T> T stoppable(Function<Deadline, T> work) {
        Deadline stop = Deadline.never();
        try {
            return Stacks.call(() -> work.apply(stop));
        } catch (InputException e) {
            throw new InvalidInputException(e);
        } catch (IllSorted e) {
            throw new InvalidInputException(new InputException(String.valueOf(e.getMessage())));
        } catch (SolverUnavailable e) {
            throw new IllegalStateException(e.getMessage(), e);
        } catch (IllegalStateException e) {
            throw e.getCause() instanceof InterruptedException ? new CancellationException("interrupted") : e;
        } finally {
            stop.cancel();
        }
    }

    static Duration positive(Duration timeout) {
        if (!timeout.isPositive()) {
            throw new IllegalArgumentException("the time limit must be positive, but is " + timeout);
        }
        return timeout;
    }
}
