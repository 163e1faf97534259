package org.matchlock.prover.reach;

import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import org.matchlock.kernel.proof.Derivation;
import org.matchlock.logic.Deadline;
import org.matchlock.logic.Sort;
import org.matchlock.prover.goal.Goal;
import org.matchlock.prover.heap.Heaps;

/**
 * The heap provers that the claims of one run share, since they learn as they go. A false entailment takes all the time that it is
 * given, so they get little at first, and more once no counterexample has turned up.
 */
final class HeapEngines {
    private static final Duration HASTY = Duration.ofMillis(1200);
    private static final Duration PATIENT = Duration.ofSeconds(12);

    private final Map<Sort, Heaps> engines = new HashMap<>();
    private Duration limit = HASTY;
    private boolean ranOut;

    Optional<Derivation> ask(Goal goal, Sort map, BiFunction<Heaps, Deadline, Optional<Derivation>> question) {
        Deadline deadline = goal.deadline().within(limit);
        try {
            return question.apply(
                    engines.computeIfAbsent(map, _ -> new Heaps(goal.until(Deadline.never()), map)), deadline);
        } catch (Deadline.Expired e) {
            goal.deadline().check();
            return Optional.empty();
        } finally {
            ranOut |= deadline.hasPassed();
        }
    }

    void beHasty() {
        limit = HASTY;
        ranOut = false;
    }

    /** Gives them more time, if they have lacked it since they were last made hasty. */
    boolean bePatient() {
        limit = PATIENT;
        return ranOut;
    }
}
