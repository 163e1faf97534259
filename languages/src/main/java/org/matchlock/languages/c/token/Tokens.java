package org.matchlock.languages.c.token;

import java.util.List;
import java.util.function.Supplier;
import org.matchlock.syntax.source.InputException;
import org.matchlock.syntax.source.Source;

/** A cursor over tokens that end with {@link Token.Kind#END}. */
public final class Tokens {
    private static final int DEEPEST = 2000;

    private final Source source;
    private final List<Token> tokens;
    private int position;
    private int depth;

    public Tokens(Source source, List<Token> tokens) {
        this.source = source;
        this.tokens = tokens;
    }

    public Source source() {
        return source;
    }

    public Token peek() {
        return peek(0);
    }

    public Token peek(int ahead) {
        return tokens.get(Math.min(position + ahead, tokens.size() - 1));
    }

    public Token next() {
        Token token = peek();
        position = Math.min(position + 1, tokens.size() - 1);
        return token;
    }

    public boolean atEnd() {
        return peek().kind() == Token.Kind.END;
    }

    public int position() {
        return position;
    }

    public void moveTo(int earlier) {
        position = earlier;
    }

    /** Where the last token that was taken ends. */
    public int end() {
        return tokens.get(Math.max(0, position - 1)).end();
    }

    public boolean accept(String spelling) {
        if (!peek().is(spelling)) {
            return false;
        }
        next();
        return true;
    }

    public void expect(String spelling) {
        if (!accept(spelling)) {
            throw expected("'" + spelling + "'");
        }
    }

    public Token name(String what) {
        if (peek().kind() != Token.Kind.NAME) {
            throw expected(what);
        }
        return next();
    }

    /** Reads something that may hold others of its kind, up to a limit. */
    public <T> T nested(Supplier<T> reader) {
        if (++depth > DEEPEST) {
            throw error(peek(), "this is nested more than " + DEEPEST + " deep");
        }
        T result = reader.get();
        depth--;
        return result;
    }

    public InputException expected(String what) {
        return error(peek(), "expected " + what + ", but found " + peek().described());
    }

    public InputException error(Token at, String message) {
        return error(at.start(), at.end(), message);
    }

    public InputException error(int start, int end, String message) {
        return source.error(start, Math.max(start, end), message).exception();
    }

    public InputException unsupported(Token at, String what) {
        return error(at, "not supported: " + what);
    }
}
