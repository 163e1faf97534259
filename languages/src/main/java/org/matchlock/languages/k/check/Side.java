package org.matchlock.languages.k.check;

/** What happens to a subterm of a rule. */
enum Side {
    /** It is matched and then replaced. */
    LEFT,
    /** It is built, or evaluated as a condition. */
    RIGHT,
    /** It is outside every rewrite, so it is matched and kept. */
    BOTH;

    boolean isMatched() {
        return this != RIGHT;
    }
}
