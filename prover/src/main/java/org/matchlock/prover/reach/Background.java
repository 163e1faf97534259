package org.matchlock.prover.reach;

import org.matchlock.kernel.reach.symbolic.Semantics;
import org.matchlock.logic.Deadline;
import org.matchlock.logic.Pattern;
import org.matchlock.prover.goal.Goal;

/** A goal with the heap engines of its run. */
record Background(Goal goal, HeapEngines engines) {
    Background(Goal goal) {
        this(goal, new HeapEngines());
    }

    Background with(Pattern pattern) {
        return new Background(goal.with(pattern), engines);
    }

    Background until(Deadline deadline) {
        return new Background(goal.until(deadline), engines);
    }

    Pattern pattern() {
        return goal.pattern();
    }

    Deadline deadline() {
        return goal.deadline();
    }

    Tableau tableau() {
        return new Tableau(Semantics.of(goal.theory()), goal.pattern(), goal.deadline());
    }
}
