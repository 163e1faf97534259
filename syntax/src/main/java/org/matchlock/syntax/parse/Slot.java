package org.matchlock.syntax.parse;

import org.jspecify.annotations.Nullable;

/** A place in a production: before one of its parts, or at its end. */
final class Slot {
    static final int ARGUMENT = -1;
    static final int END = -2;

    /** Unique within the grammar. */
    final int id;

    /** The production's index in the grammar. */
    final int production;

    final int part;

    /** The kind of token that comes next, or {@link #ARGUMENT} or {@link #END}. */
    final int expects;

    /** The following slot; the end is its own successor. */
    final Slot next;

    /** For an argument, what may stand there. {@link Tables#choice} fills it in. */
    @Nullable
    Choice choice;

    Slot(int id, int production, int part, int expects, @Nullable Slot next) {
        this.id = id;
        this.production = production;
        this.part = part;
        this.expects = expects;
        this.next = next == null ? this : next;
    }
}
