package org.matchlock.prover.guided;

import java.util.ArrayList;
import java.util.List;
import org.matchlock.kernel.proof.Derivation;
import org.matchlock.kernel.proof.Hint;
import org.matchlock.kernel.reach.Move;
import org.matchlock.logic.Pattern;

/** The moves that prove one claim, in the order in which the kernel makes them, and the implications that they rest on. */
final class Script {
    final Pattern claim;
    final List<Derivation> premises = new ArrayList<>();
    private final List<Hint> moves = new ArrayList<>();
    private int steps;

    Script(Pattern claim) {
        this.claim = claim;
    }

    void addStep() {
        steps++;
    }

    void add(Reasoner.Justified move) {
        flush();
        moves.add(move.move());
        premises.addAll(move.premises());
    }

    private void flush() {
        if (steps > 0) {
            moves.add(Move.times(steps, Move.STEP.on()));
            steps = 0;
        }
    }

    Hint hint() {
        flush();
        return Hint.of(moves);
    }
}
