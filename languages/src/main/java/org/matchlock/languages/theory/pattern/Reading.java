package org.matchlock.languages.theory.pattern;

import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.matchlock.logic.Pattern;
import org.matchlock.logic.Sort;

/**
 * A well-sorted way to read a phrase, with its cost. The pattern is built only for readings that win.
 *
 * <p>Of two readings the better has fewer coercions, then has them further out, then has smaller sorts.
 */
final class Reading {
    final Phrase phrase;
    final Sort sort;
    final List<Reading> operands;
    final Function<List<Pattern>, Pattern> meaning;

    /** The associative symbol or connective that it applies, so that a chain is built in one step. */
    @Nullable
    Object chain;

    /** The readings of the phrase that are just as good. */
    List<Reading> rivals = List.of();

    /** Tells the scope what the phrase means, should this reading win. Set only if an editor asks. */
    @Nullable
    Runnable mention;

    @Nullable
    Pattern built;

    private int coercions;
    private long coercionDepth;
    private long size;

    Reading(Phrase phrase, Sort sort, List<Reading> operands, Function<List<Pattern>, Pattern> meaning) {
        this.phrase = phrase;
        this.sort = sort;
        this.operands = operands;
        this.meaning = meaning;
        for (Reading operand : operands) {
            coercions += operand.coercions;
            coercionDepth += operand.coercionDepth + operand.coercions;
            size += operand.size;
        }
    }

    static Reading of(Phrase phrase, Pattern pattern) {
        return new Reading(phrase, pattern.sort(), List.of(), _ -> pattern);
    }

    /** This reading as another sort. */
    Reading coerced(Sort target, UnaryOperator<Pattern> coercion) {
        Reading outer = new Reading(phrase, target, List.of(this), inner -> coercion.apply(inner.getFirst()));
        outer.coercions++;
        outer.coercionDepth = coercionDepth;
        return outer;
    }

    /** Marks the use of a larger sort of numbers, or of a sort that the theory never mentions. */
    Reading larger(int steps) {
        size += steps;
        return this;
    }

    boolean hasCoercions() {
        return coercions > 0;
    }

    /** The better reading. Of two equally good ones, the first with the second as its rival. */
    static @Nullable Reading better(@Nullable Reading one, @Nullable Reading other) {
        if (one == null || other == null) {
            return one == null ? other : one;
        }
        int order = one.compareTo(other);
        if (order != 0) {
            return order < 0 ? one : other;
        }
        // A copy, because the reading may also be remembered for a context where it has no rival.
        Reading tied = new Reading(one.phrase, one.sort, one.operands, one.meaning);
        tied.coercions = one.coercions;
        tied.coercionDepth = one.coercionDepth;
        tied.size = one.size;
        tied.chain = one.chain;
        tied.mention = one.mention;
        tied.rivals = one.rivals.isEmpty() ? List.of(other) : List.of(other, one);
        return tied;
    }

    int compareTo(Reading other) {
        if (coercions != other.coercions) {
            return Integer.compare(coercions, other.coercions);
        }
        return coercionDepth != other.coercionDepth
                ? Long.compare(coercionDepth, other.coercionDepth)
                : Long.compare(size, other.size);
    }
}
