package org.matchlock.syntax.grammar;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A token expression, matched in linear time for the longest prefix. Safe for concurrent use.
 *
 * <p>It may start with {@code ^} or {@code (?<!class)}, and end with {@code $} or {@code (?!regex)}.
 */
public final class Regex {
    private final String source;
    private final @Nullable Automaton notAfter;
    private final Automaton body;
    private final @Nullable Automaton notBefore;

    private Regex(String source, Map<String, String> named) {
        this.source = source;
        ExpressionReader reader = new ExpressionReader(source, named);
        notAfter = restriction(reader, "^", "(?<!");
        body = new Automaton(reader.union());
        notBefore = restriction(reader, "$", "(?!");
        reader.expectEnd();
    }

    /** Reads an expression, or throws {@link IllegalArgumentException} with what is wrong. */
    public static Regex of(String source) {
        return new Regex(source, Map.of());
    }

    /** Reads an expression in which {@code {Name}} stands for one of the named expressions. */
    public static Regex of(String source, Map<String, String> named) {
        return new Regex(source, named);
    }

    private static @Nullable Automaton restriction(ExpressionReader reader, String anchor, String opening) {
        if (reader.take(anchor)) {
            return new Automaton(new Expression.Characters(true, '\n', '\n'));
        }
        return reader.take(opening) ? new Automaton(reader.group()) : null;
    }

    public boolean matches(String text) {
        return longestMatch(text, 0, text.length()) == text.length();
    }

    /** Where the longest match that starts at {@code from} ends, at most at {@code to}; or -1. */
    public int longestMatch(String text, int from, int to) {
        if (notAfter != null && from > 0 && notAfter.acceptsPrefix(text, from - 1, from)) {
            return -1;
        }
        int longest = -1;
        int at = from;
        for (Automaton.State state = body.start; !state.dead; ) {
            if (state.accepts && (notBefore == null || !notBefore.acceptsPrefix(text, at, to))) {
                longest = at;
            }
            if (at >= to) {
                break;
            }
            int c = text.codePointAt(at);
            at += Character.charCount(c);
            state = body.step(state, c);
        }
        return longest;
    }

    /** Whether a match can begin with this code point. */
    boolean canStartWith(int c) {
        return !body.step(body.start, c).dead;
    }

    @Override
    public String toString() {
        return source;
    }
}
