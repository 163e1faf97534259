package org.matchlock.prover.guided;

import java.util.List;
import org.matchlock.logic.Pattern;

/** Why a state was not seen to match a pattern. */
public record Mismatch(Kind kind, List<Pattern> patterns) {
    /** What was wrong. A later kind means that the match came further. */
    public enum Kind {
        /** The two patterns, expected and found, have different shapes. */
        SHAPE,
        /** The heap lacks the piece. */
        MISSING,
        /** The heap has these pieces too many. */
        LEFT_OVER,
        /** Not all of these conditions were proved. */
        UNPROVED
    }
}
