package org.matchlock.machine.ltl;

import java.util.Arrays;

/** A growing array of integers. */
final class Ints {
    private int[] items = new int[16];
    private int size;

    int size() {
        return size;
    }

    int get(int index) {
        return items[index];
    }

    void add(int item) {
        if (size == items.length) {
            items = Arrays.copyOf(items, size * 2);
        }
        items[size++] = item;
    }

    int removeLast() {
        return items[--size];
    }
}
