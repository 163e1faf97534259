package org.matchlock.syntax.parse;

import org.jspecify.annotations.Nullable;

/** A production read from token {@code origin} up to a slot, and the first way it came about. */
final class Item extends Link {
    final int origin;

    /** Counts up as items are made, so an item's first link leads only to lower serials. */
    final int serial;

    /** Passing a token moves the item itself on, as there is only one way to do that. */
    Slot slot;

    /** For a finished item, the index of the token after it. */
    int end;

    @Nullable
    Forest forest;

    Item(int serial, Slot slot, int origin, @Nullable Item previous, @Nullable Item child) {
        super(previous, child);
        this.serial = serial;
        this.slot = slot;
        this.origin = origin;
    }
}
