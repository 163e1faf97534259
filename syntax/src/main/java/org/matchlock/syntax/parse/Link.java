package org.matchlock.syntax.parse;

import org.jspecify.annotations.Nullable;

/** One way that an item came about: an earlier item took a finished child as its next argument. */
class Link {
    /** Absent if the child is the production's first part. */
    final @Nullable Item previous;

    /** Absent if the item has passed no argument yet. */
    final @Nullable Item child;

    /** Another way that the same item came about. */
    @Nullable
    Link other;

    Link(@Nullable Item previous, @Nullable Item child) {
        this.previous = previous;
        this.child = child;
    }
}
