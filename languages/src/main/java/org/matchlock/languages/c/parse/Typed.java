package org.matchlock.languages.c.parse;

import org.jspecify.annotations.Nullable;
import org.matchlock.languages.c.code.Code;

/**
 * An expression with its type and its place in the source.
 *
 * @param place the read of a local or a field that it is, if it can be assigned
 */
record Typed(
        Code code, Type type, int start, int end, @Nullable Code place) {
    Typed(Code code, Type type, int start, int end) {
        this(code, type, start, end, null);
    }

    boolean isZero() {
        return code.kind() == Code.Kind.VAL && code.numbers().getFirst().signum() == 0;
    }
}
