package org.matchlock.kernel.reach;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.matchlock.kernel.proof.Hint;
import org.matchlock.kernel.proof.Rejection;
import org.matchlock.logic.Pattern;
import org.matchlock.logic.Variable;

/** The rules of the reachability calculus. Each replaces one branch by those that {@link Calculus} computes. */
public enum Move {
    /** Apply every rule in every way. What no rule applies to stays. */
    STEP,
    /** Apply one rule in one way, in a one-path proof. What it does not apply to stays. */
    STEP_BY,
    /** Drop what is in the target, by one match. */
    REACHED,
    /** Go to the target of another claim, by one match of its source. What does not match stays. */
    CLAIM,
    /** Distinguish a predicate from its negation. */
    SPLIT,
    /** Distinguish the constructors of a term's sort. */
    CONSTRUCTORS,
    /** Distinguish an empty collection from one with an item: a sequence's first, or with a number other than zero its last. */
    ITEM,
    /** Add the conclusion of a valid implication from the facts. */
    DEDUCE,
    /** Replace a collection in the term by each case of a valid consequence of what is known of it. */
    WEAKEN,
    /** Assume that a rule's result is defined, and record that. */
    WAIVE,
    /** Note the state, for {@link #REPEAT}. */
    REMEMBER,
    /** Drop a state that is remembered somewhere in the proof of this claim. */
    REPEAT;

    private static final Map<String, Move> BY_TAG = new HashMap<>();

    static {
        for (Move move : values()) {
            BY_TAG.put(move.tag, move);
        }
    }

    private final String tag = name().toLowerCase(Locale.ROOT).replace('_', '-');

    public static Move of(Hint hint) {
        Move move = BY_TAG.get(hint.tag());
        if (move == null) {
            throw new Rejection("there is no move named " + hint.tag());
        }
        return move;
    }

    public Hint on(Pattern... patterns) {
        return new Hint(tag, List.of(patterns), List.of(), List.of());
    }

    /** The move by the match or the firing with this number, after some variables are given these values. */
    public Hint by(int number, Map<Variable, Pattern> witnesses, Pattern... patterns) {
        return new Hint(
                tag, List.of(patterns), List.of(number), witnesses.isEmpty() ? List.of() : List.of(Hint.of(witnesses)));
    }

    /** A move that is made several times in a row, as one entry of a script. */
    public static Hint times(int count, Hint move) {
        return count == 1 ? move : new Hint(Replay.TIMES, List.of(), List.of(count), List.of(move));
    }
}
