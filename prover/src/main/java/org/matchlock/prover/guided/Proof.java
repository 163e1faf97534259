package org.matchlock.prover.guided;

import static org.matchlock.logic.Patterns.and;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.matchlock.kernel.proof.Derivation;
import org.matchlock.kernel.proof.Hint;
import org.matchlock.kernel.reach.ReachRule;
import org.matchlock.logic.Deadline;
import org.matchlock.logic.Pattern;

/** The scripts for a claim and for its cuts. They may rest on the claims that they call. */
public final class Proof {
    final List<Script> scripts = new ArrayList<>();
    final Set<Pattern> called = new LinkedHashSet<>();
    final List<Moment> moments = new ArrayList<>();
    private @Nullable Failure failure;

    private Proof() {}

    /** Searches for a proof of an all-path reachability claim. Throws {@link Deadline.Expired} if time runs out. */
    public static Proof search(Knowledge knowledge, Pattern claim, Guide guide, Effort effort, Deadline deadline) {
        Proof proof = new Proof();
        try {
            new Search(knowledge, claim, effort, proof, deadline).run(guide);
        } catch (Search.Stopped stopped) {
            proof.failure = stopped.failure;
        }
        return proof;
    }

    /** Where the search stopped, unless the proof is complete. */
    public Optional<Failure> failure() {
        return Optional.ofNullable(failure);
    }

    /** The states of the search, each after the one that led to it. */
    public List<Moment> moments() {
        return Collections.unmodifiableList(moments);
    }

    public Set<Pattern> called() {
        return Collections.unmodifiableSet(called);
    }

    /** A derivation for the claim of each proof. They may call each other, and the claims that are derived already. */
    public static List<Derivation> derive(List<Proof> together, List<Derivation> derived) {
        List<Script> scripts =
                together.stream().flatMap(proof -> proof.scripts.stream()).toList();
        List<Derivation> premises = new ArrayList<>(derived);
        scripts.forEach(script -> premises.addAll(script.premises));
        Pattern claims = and(scripts.stream().map(script -> script.claim).toList());
        Derivation all = ReachRule.SYMBOLIC_EXECUTION.derive(
                claims, Hint.of(scripts.stream().map(Script::hint).toList()), premises);
        return together.stream()
                .map(proof ->
                        scripts.size() == 1 ? all : ReachRule.ONE_CLAIM.derive(proof.scripts.getFirst().claim, all))
                .toList();
    }
}
