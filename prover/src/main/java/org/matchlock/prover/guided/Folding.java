package org.matchlock.prover.guided;

import static org.matchlock.logic.Patterns.TOP;
import static org.matchlock.logic.Patterns.and;
import static org.matchlock.logic.Patterns.equal;
import static org.matchlock.logic.Patterns.floor;
import static org.matchlock.logic.Patterns.implies;
import static org.matchlock.logic.Patterns.member;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.matchlock.kernel.proof.Derivation;
import org.matchlock.kernel.reach.symbolic.Parts;
import org.matchlock.kernel.rules.CoarseRule;
import org.matchlock.logic.Application;
import org.matchlock.logic.Deadline;
import org.matchlock.logic.Pattern;
import org.matchlock.logic.Separation;
import org.matchlock.logic.Variable;
import org.matchlock.prover.goal.Steps;
import org.matchlock.prover.pure.PureProver;
import org.matchlock.prover.smt.Oracle;

/** A way to make an abstraction out of pieces: a case of its definition, a lemma, or the same abstraction with equal arguments. */
final class Folding {
    private static final Duration PATIENCE = Duration.ofSeconds(5);

    final Application head;
    final Layout layout;
    /** Whether this rests on a lemma, which may lead back to where it began. */
    final boolean isLemma;
    /** The heap that the head describes, and that of each piece. An entry stands for itself. */
    final Variable whole;

    final List<Pattern> parts = new ArrayList<>();

    private final Supplier<Optional<Derivation>> grounds;
    private @Nullable Derivation proof;

    /** The head's arguments are distinct variables. The ground implies that the layout is within the head. */
    Folding(Application head, Layout layout, boolean isLemma, Supplier<Optional<Derivation>> grounds) {
        this.head = head;
        this.layout = layout;
        this.isLemma = isLemma;
        this.grounds = grounds;
        this.whole = new Variable("#whole", head.sort());
        for (Pattern piece : layout.pieces()) {
            parts.add(Parts.isItem(piece) ? piece : new Variable("#part" + parts.size(), head.sort()));
        }
    }

    /** The folding as a rule about elements: {@code whole = parts /\ each part in its piece /\ floor(conditions) -> whole in head}. */
    Optional<Derivation> rule(PureProver prover, Deadline deadline) {
        if (proof == null) {
            List<Pattern> hypotheses = new ArrayList<>(List.of(equal(whole, Separation.star(head.sort(), parts))));
            for (int i = 0; i < parts.size(); i++) {
                hypotheses.add(
                        parts.get(i) instanceof Variable
                                ? member(parts.get(i), layout.pieces().get(i))
                                : TOP);
            }
            hypotheses.add(floor(and(layout.conditions())));
            Pattern rule = implies(and(hypotheses), member(whole, head));
            proof = grounds.get()
                    .flatMap(ground -> {
                        // The ground shares the rule's variables, so the solver has only the parts of the heap to find.
                        Derivation closed = Steps.reclose(ground, floor(CoarseRule.opened(ground.conclusion())));
                        return new Oracle(prover.theory(), prover.solver(), deadline.within(PATIENCE))
                                .prove(List.of(), implies(closed.conclusion(), rule))
                                .map(leaf -> Steps.modusPonens(closed, leaf));
                    })
                    .orElse(null);
        }
        return Optional.ofNullable(proof);
    }
}
