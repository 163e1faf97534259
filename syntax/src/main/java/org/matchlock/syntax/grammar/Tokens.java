package org.matchlock.syntax.grammar;

import java.util.Arrays;

/** The tokens of a range of text. The last one is its end, or a character that starts no token. */
public final class Tokens {
    private static final int FIELDS = 3;

    private int[] table = new int[32 * FIELDS];
    private int size;

    Tokens() {}

    void add(int kind, int start, int end) {
        int at = FIELDS * size++;
        if (at == table.length) {
            table = Arrays.copyOf(table, 2 * at);
        }
        table[at] = kind;
        table[at + 1] = start;
        table[at + 2] = end;
    }

    public int size() {
        return size;
    }

    public int kind(int index) {
        return table[FIELDS * index];
    }

    public int start(int index) {
        return table[FIELDS * index + 1];
    }

    public int end(int index) {
        return table[FIELDS * index + 2];
    }
}
