package org.matchlock.prover.reach;

import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.matchlock.kernel.reach.Reachability;
import org.matchlock.kernel.reach.symbolic.Semantics;
import org.matchlock.logic.Deadline;
import org.matchlock.logic.theory.Claim;
import org.matchlock.prover.goal.Goal;

/** One try at one claim: a script that may lean on other claims, or else a failure and perhaps a run that shows it. */
final class Attempt {
    private static final int MOST_FORKS = 300;
    private static final int FORKS_WITHOUT_CLAIMS = 10;
    private static final int FAILURES_TRIED = 6;
    private static final Duration EXPLAINING = Duration.ofSeconds(2);
    private static final Duration SECOND_LOOK = Duration.ofSeconds(4);

    final Claim claim;

    @Nullable
    Script script;

    @Nullable
    Node tree;

    @Nullable
    Failure failure;

    @Nullable
    Witness witness;

    boolean vacuous;

    private final Goal background;
    private final List<Usable> usable;
    private final Settings settings;
    private final List<Reachability> trusted;

    /** The background's pattern is the claim as the kernel is to see it. */
    Attempt(Claim claim, Goal background, List<Usable> usable, Settings settings) {
        this.claim = claim;
        this.background = background;
        this.usable = usable;
        this.settings = settings;
        this.trusted = usable.stream()
                .filter(other -> ReachProver.isTrusted(other.claim()))
                .map(Usable::parts)
                .toList();
    }

    /** A retry is for a claim whose first proof leaned on one that failed, and so is likely to unroll a loop. */
    Attempt run(boolean isRetry) {
        try {
            Goal goal = isRetry ? background.until(background.deadline().within(SECOND_LOOK)) : background;
            Search search = new Search(
                    goal,
                    ofTheSameKind(),
                    settings,
                    isRetry ? FORKS_WITHOUT_CLAIMS : settings.depth() < 0 ? MOST_FORKS : Integer.MAX_VALUE);
            Search.Stop stop = finish(search);
            if (stop != null) {
                failure = explain(stop);
                lookAgain(stop);
            }
        } catch (Deadline.Expired | OutOfMemoryError | StackOverflowError e) {
            // Whatever was found before the limit stands.
        }
        return this;
    }

    private List<Usable> ofTheSameKind() {
        Reachability own = Reachability.of(background.pattern());
        return usable.stream()
                .filter(other -> own != null
                        && other.parts().onAllPaths() == own.onAllPaths()
                        && other.parts().sort().equals(own.sort()))
                .toList();
    }

    private Search.@Nullable Stop finish(Search search) {
        Search.Stop stop = search.next();
        tree = stop == null || tree == null ? search.root() : tree;
        if (stop == null) {
            script = Script.of(search.root());
            vacuous = search.isVacuous();
            failure = null;
            witness = null;
        }
        return stop;
    }

    private Failure explain(Search.Stop stop) {
        Goal goal = background.until(settings.stop().within(EXPLAINING));
        Tableau tableau = new Tableau(Semantics.of(goal.theory()), goal.pattern(), goal.deadline());
        try {
            return new Diagnosis(tableau, new Reasoner(tableau, goal))
                    .explain(stop, Reachability.of(goal.pattern()), ofTheSameKind());
        } catch (Deadline.Expired e) {
            return new Failure(stop.kind(), stop.node().path(), stop.node().state(), List.of());
        }
    }

    /** A claim may have led past the target, or hidden the input that fails. So the last resort is to do without them. */
    private void lookAgain(Search.Stop first) {
        Goal brief = background.until(background.deadline().within(SECOND_LOOK));
        Refuter refuter = new Refuter(claim, brief, trusted, settings.runner());
        if (isRefutedAt(first, refuter)) {
            return;
        }
        if (first.node().path().stream().anyMatch(step -> step.claim() != null)) {
            List<Usable> assumed = ofTheSameKind().stream()
                    .filter(other -> ReachProver.isTrusted(other.claim()))
                    .toList();
            Search plain = new Search(
                    brief,
                    assumed.size() < ofTheSameKind().size() ? assumed : List.of(),
                    settings,
                    FORKS_WITHOUT_CLAIMS);
            Search.Stop stop = finish(plain);
            for (int i = 0; stop != null && i < FAILURES_TRIED && !isRefutedAt(stop, refuter); i++) {
                stop = plain.next();
            }
        }
    }

    private boolean isRefutedAt(Search.Stop stop, Refuter refuter) {
        if (stop.kind() != Failure.Kind.TIME) {
            refuter.from(stop.node().state())
                    .ifPresent(found -> witness = found.error() == null || witness == null ? found : witness);
        }
        return isRefuted();
    }

    /** An error on the machine refutes a claim only where undefined results are not assumed away. */
    boolean isRefuted() {
        return witness != null
                && (witness.error() == null
                        || (settings.strict() && failure != null && failure.kind() == Failure.Kind.UNDEFINED));
    }
}
