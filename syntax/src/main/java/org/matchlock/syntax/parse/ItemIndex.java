package org.matchlock.syntax.parse;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;

/** The items of the current position by slot and origin. Moving on empties it in constant time. */
final class ItemIndex {
    private @Nullable Item[] items = new Item[64];
    private int[] stamps = new int[64];
    private int stamp = 1;
    private int size;

    void clear() {
        stamp++;
        size = 0;
    }

    @Nullable
    Item find(Slot slot, int origin) {
        int cell = cell(slot, origin);
        return stamps[cell] == stamp ? items[cell] : null;
    }

    void add(Item item) {
        if (2 * ++size > items.length) {
            @Nullable Item[] oldItems = items;
            int[] oldStamps = stamps;
            items = new Item[2 * oldItems.length];
            stamps = new int[items.length];
            for (int i = 0; i < oldItems.length; i++) {
                if (oldStamps[i] == stamp) {
                    put(requireNonNull(oldItems[i]));
                }
            }
        }
        put(item);
    }

    private void put(Item item) {
        int cell = cell(item.slot, item.origin);
        items[cell] = item;
        stamps[cell] = stamp;
    }

    private int cell(Slot slot, int origin) {
        int mask = items.length - 1;
        int cell = ((slot.id * 0x9E3779B1 + origin * 0x85EBCA6B) >>> 8) & mask;
        while (stamps[cell] == stamp) {
            Item item = requireNonNull(items[cell]);
            if (item.slot.id == slot.id && item.origin == origin) {
                break;
            }
            cell = (cell + 1) & mask;
        }
        return cell;
    }
}
