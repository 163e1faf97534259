package org.matchlock.prover.goal;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.matchlock.kernel.proof.Derivation;
import org.matchlock.kernel.proof.Rejection;
import org.matchlock.logic.Deadline;
import org.matchlock.logic.model.Undecidable;

/**
 * Tries tactics in turn, in rounds of growing length, until one decides the goal. A tactic leaves the rounds when it gives
 * up. Proofs are checked by the kernel before they count.
 */
public final class Schedule implements Tactic {
    private static final long FIRST_ROUND_MILLIS = 250;
    private static final int ROUND_GROWTH = 4;

    private final List<Tactic> waiting;
    private Finding.@Nullable Stuck stuck;
    private long roundMillis = FIRST_ROUND_MILLIS;

    public Schedule(List<? extends Tactic> tactics) {
        this.waiting = new ArrayList<>(tactics);
    }

    /** A proof or a refutation; else {@link Finding.Stuck} if every tactic gave up, and {@link Finding.Unfinished} if not. */
    @Override
    public Optional<Finding> attempt(Goal goal) {
        while (!waiting.isEmpty() && !goal.deadline().hasPassed()) {
            Optional<Finding> decided = round(goal);
            if (decided.isPresent()) {
                return decided;
            }
        }
        Finding.Stuck last = stuck != null ? stuck : new Finding.Stuck("", List.of());
        return Optional.of(waiting.isEmpty() ? last : new Finding.Unfinished(last));
    }

    /** One round: a proof or a refutation, if it finds one. */
    public Optional<Finding> round(Goal goal) {
        List<Tactic> round = List.copyOf(waiting);
        for (int i = 0; i < round.size() && !goal.deadline().hasPassed(); i++) {
            // The last round is cut evenly, so that the early tactics do not use it all.
            long fair = goal.deadline().remainingMillis() / (round.size() - i);
            long millis =
                    waiting.size() == 1 || fair < 2 * roundMillis ? Math.max(fair, FIRST_ROUND_MILLIS) : roundMillis;
            Finding finding = run(round.get(i), goal, goal.deadline().within(Duration.ofMillis(millis)));
            if (finding instanceof Finding.Proof || finding instanceof Finding.Refutation) {
                return Optional.of(finding);
            }
            Finding.Stuck news =
                    finding instanceof Finding.Unfinished unfinished ? unfinished.soFar() : (Finding.Stuck) finding;
            stuck = stuck == null && news != null && !news.reason().isEmpty() ? news : stuck;
            if (!(finding instanceof Finding.Unfinished)) {
                waiting.remove(round.get(i));
            }
        }
        roundMillis *= ROUND_GROWTH;
        return Optional.empty();
    }

    private static Finding run(Tactic tactic, Goal goal, Deadline slice) {
        try {
            Finding finding = tactic.attempt(goal.until(slice)).orElse(new Finding.Stuck("", List.of()));
            if (finding instanceof Finding.Proof(Derivation derivation)) {
                Rejection.unless(
                        derivation.conclusion().equals(goal.pattern()),
                        "it proves something else",
                        derivation.conclusion());
                goal.kernel().check(derivation, goal.deadline());
            }
            return finding instanceof Finding.Stuck stuck && slice.hasPassed()
                    ? new Finding.Unfinished(stuck)
                    : finding;
        } catch (Deadline.Expired e) {
            return new Finding.Unfinished();
        } catch (Undecidable e) {
            return new Finding.Stuck("", List.of());
        } catch (Rejection e) {
            return new Finding.Stuck(
                    "the kernel rejected the derivation that search found: " + e.reason(), e.patterns());
        }
    }
}
