package org.matchlock.syntax.parse;

import org.jspecify.annotations.Nullable;

/** The productions that may stand at an argument, after subsorts and priorities. */
final class Choice {
    final long[] allowed;

    /** For each kind of token: positive if it can begin the argument, negative if not, else zero. */
    final byte[] beginnings;

    /** Filled in by {@link Tables#prediction}. */
    @Nullable
    Prediction prediction;

    /** Filled in by {@link Tables#isNullable}. */
    @Nullable
    Boolean nullable;

    Choice(long[] allowed, int tokenKinds) {
        this.allowed = allowed;
        this.beginnings = new byte[tokenKinds];
    }

    boolean allows(int production) {
        return Bits.has(allowed, production);
    }
}
