package org.matchlock.syntax.grammar;

import java.util.List;

/** The syntax tree of a token expression. */
sealed interface Expression {
    int UNBOUNDED = -1;

    /** One code point inside, or if negated outside, the inclusive ranges given as pairs of bounds. */
    final class Characters implements Expression {
        private final int[] bounds;
        private final boolean negated;

        Characters(boolean negated, int... bounds) {
            this.bounds = bounds;
            this.negated = negated;
        }

        boolean contains(int c) {
            for (int i = 0; i < bounds.length; i += 2) {
                if (bounds[i] <= c && c <= bounds[i + 1]) {
                    return !negated;
                }
            }
            return negated;
        }
    }

    record Sequence(List<Expression> parts) implements Expression {}

    record Union(List<Expression> options) implements Expression {}

    record Repeat(Expression body, int min, int max) implements Expression {}
}
