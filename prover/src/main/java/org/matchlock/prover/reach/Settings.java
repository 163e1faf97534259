package org.matchlock.prover.reach;

import java.time.Duration;
import java.util.List;
import org.matchlock.kernel.proof.Derivation;
import org.matchlock.logic.Deadline;

/**
 * How claims are to be decided.
 *
 * @param timeout for each claim
 * @param depth the most steps on a path, or -1 for no bound
 * @param strict whether a step whose result may be undefined always fails the proof. Otherwise only a division does, and the rest
 *     are assumed to be defined, as in K, and listed with the verdict.
 * @param lemmas proved facts about the theory's functions and abstractions
 * @param stop ends the whole run once it passes or is cancelled
 */
public record Settings(
        Duration timeout, long depth, boolean strict, List<Derivation> lemmas, Runner runner, Deadline stop) {
    public static Settings defaults() {
        return new Settings(Duration.ofSeconds(60), -1, false, List.of(), Runner.NONE, Deadline.never());
    }

    public Settings withTimeout(Duration limit) {
        return new Settings(limit, depth, strict, lemmas, runner, stop);
    }

    public Settings withDepth(long steps) {
        return new Settings(timeout, steps, strict, lemmas, runner, stop);
    }

    public Settings withStrictDefinedness(boolean isStrict) {
        return new Settings(timeout, depth, isStrict, lemmas, runner, stop);
    }

    public Settings withLemmas(List<Derivation> proved) {
        return new Settings(timeout, depth, strict, List.copyOf(proved), runner, stop);
    }

    public Settings withRunner(Runner machine) {
        return new Settings(timeout, depth, strict, lemmas, machine, stop);
    }

    public Settings withStop(Deadline deadline) {
        return new Settings(timeout, depth, strict, lemmas, runner, deadline);
    }
}
