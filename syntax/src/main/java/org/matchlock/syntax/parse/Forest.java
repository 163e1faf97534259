package org.matchlock.syntax.parse;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** All readings of one span. Forests are shared and acyclic, and compared by identity. */
public final class Forest {
    private final Unpacker unpacker;
    private final List<Item> items;
    private final int start;
    private final int end;
    private @Nullable List<Tree> alternatives;

    Forest(Unpacker unpacker, List<Item> items, int start, int end) {
        this.unpacker = unpacker;
        this.items = items;
        this.start = start;
        this.end = end;
    }

    /** At least one tree, and more if the span is ambiguous at its top. */
    public List<Tree> alternatives() {
        if (alternatives == null) {
            alternatives = unpacker.trees(items);
        }
        return alternatives;
    }

    /** The offset of the first character. */
    public int start() {
        return start;
    }

    /** The offset after the last character. */
    public int end() {
        return end;
    }
}
