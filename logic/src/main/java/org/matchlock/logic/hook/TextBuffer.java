package org.matchlock.logic.hook;

import org.jspecify.annotations.Nullable;

/**
 * Immutable text with cheap appending. Buffers share a builder and each sees a prefix of it, so only appending twice to
 * the same buffer copies.
 */
public final class TextBuffer {
    private final StringBuilder shared;
    private final int length;

    TextBuffer(String text) {
        this(new StringBuilder(text));
    }

    private TextBuffer(StringBuilder shared) {
        this.shared = shared;
        this.length = shared.length();
    }

    TextBuffer append(String suffix) {
        Sizes.affordable((long) length + suffix.length());
        synchronized (shared) {
            // An empty buffer may be a constant that outlives a run, and must not hold on to that run's text.
            boolean isLatest = length > 0 && length == shared.length();
            return isLatest ? new TextBuffer(shared.append(suffix)) : new TextBuffer(this + suffix);
        }
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof TextBuffer buffer
                && length == buffer.length
                && toString().equals(buffer.toString());
    }

    /** Only the length, so that hashing a term does not undo the saving. */
    @Override
    public int hashCode() {
        return length;
    }

    @Override
    public String toString() {
        synchronized (shared) {
            return shared.substring(0, length);
        }
    }
}
