package org.matchlock.languages.c.token;

import java.util.List;

/**
 * A token with its place in the source. One that a macro produced has the place of the macro's use.
 *
 * @param inside the tokens of an annotation
 */
public record Token(Kind kind, String text, int start, int end, List<Token> inside) {
    /** A number's text is its value in decimal, and a string's is what stands between its quotes. */
    public enum Kind {
        NAME,
        NUMBER,
        STRING,
        SYMBOL,
        ANNOTATION,
        END
    }

    Token(Kind kind, String text, int start, int end) {
        this(kind, text, start, end, List.of());
    }

    public boolean is(String spelling) {
        return (kind == Kind.NAME || kind == Kind.SYMBOL) && text.equals(spelling);
    }

    public boolean isAnnotation(String keyword) {
        return kind == Kind.ANNOTATION && inside.getFirst().is(keyword);
    }

    /** The token as a message names it. */
    public String described() {
        return switch (kind) {
            case END -> text;
            case ANNOTATION -> "an annotation";
            case STRING -> "a string";
            default -> "'" + text + "'";
        };
    }
}
