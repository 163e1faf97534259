package org.matchlock.languages.tptp;

import java.util.List;
import org.matchlock.syntax.grammar.Regex;
import org.matchlock.syntax.source.InputException;
import org.matchlock.syntax.source.Source;

/** The tokens of a TPTP file, one at a time. */
final class Lexer {
    enum Kind {
        /** A lower-case or single-quoted word. */
        WORD,
        VARIABLE,
        /** A word with a dollar sign. */
        DEFINED,
        /** A double-quoted distinct object. */
        OBJECT,
        NUMBER,
        SIGN,
        END
    }

    record Token(Kind kind, String text, Source source, int start, int end) {
        InputException error(String message) {
            return source.error(start, end, message).exception();
        }
    }

    private static final List<String> SIGNS = List.of(
            "<=>", "<~>", "=>", "<=", "~|", "~&", "!=", "!>", ":=", "(", ")", "[", "]", "{", "}", ",", ".", ":", "!",
            "?", "~", "&", "|", "=", "*", ">", "<", "+", "-", "@", "^");
    private static final Regex NUMBER = Regex.of("[-+]?[0-9]+(/[0-9]+|(\\.[0-9]+)?([eE][-+]?[0-9]+)?)");

    private final Source source;
    private final String text;
    private Token current;

    Lexer(Source source) {
        this.source = source;
        this.text = source.text();
        this.current = scan(0);
    }

    Token peek() {
        return current;
    }

    Token next() {
        Token token = current;
        current = scan(token.end);
        return token;
    }

    boolean sees(String sign) {
        return current.kind == Kind.SIGN && current.text.equals(sign);
    }

    boolean take(String sign) {
        boolean found = sees(sign);
        if (found) {
            next();
        }
        return found;
    }

    void expect(String sign) {
        if (!take(sign)) {
            throw expected("'" + sign + "'");
        }
    }

    Token expect(Kind kind, String what) {
        if (current.kind != kind) {
            throw expected(what);
        }
        return next();
    }

    InputException expected(String what) {
        return current.error("unexpected " + (current.kind == Kind.END ? "end of the file" : "'" + current.text + "'")
                + "; expected " + what);
    }

    private Token scan(int from) {
        int start = skipLayout(from);
        if (start == text.length()) {
            return new Token(Kind.END, "", source, from, from);
        }
        char c = text.charAt(start);
        if (c == '\'' || c == '"') {
            return quoted(start, c);
        } else if (c == '$' || (isWordPart(c) && c > '9' && c != '_')) {
            int end = start + 1;
            while (end < text.length() && (isWordPart(text.charAt(end)) || (c == '$' && text.charAt(end) == '$'))) {
                end++;
            }
            return token(c == '$' ? Kind.DEFINED : c <= 'Z' ? Kind.VARIABLE : Kind.WORD, start, end);
        }
        int number = NUMBER.longestMatch(text, start, text.length());
        if (number > start) {
            return token(Kind.NUMBER, start, number);
        }
        for (String sign : SIGNS) {
            if (text.startsWith(sign, start)) {
                return new Token(Kind.SIGN, sign, source, start, start + sign.length());
            }
        }
        throw source.unexpectedCharacter(start).exception();
    }

    private Token token(Kind kind, int start, int end) {
        return new Token(kind, text.substring(start, end), source, start, end);
    }

    private static boolean isWordPart(char c) {
        return c < 128 && (Character.isLetterOrDigit(c) || c == '_');
    }

    private Token quoted(int start, char quote) {
        StringBuilder content = new StringBuilder();
        int at = start + 1;
        while (at < text.length() && text.charAt(at) != quote && text.charAt(at) != '\n') {
            at += text.charAt(at) == '\\' && at + 1 < text.length() ? 1 : 0;
            content.append(text.charAt(at++));
        }
        if (at == text.length() || text.charAt(at) != quote) {
            throw source.error(start, "this quotation is never closed").exception();
        }
        return new Token(quote == '"' ? Kind.OBJECT : Kind.WORD, content.toString(), source, start, at + 1);
    }

    private int skipLayout(int from) {
        int at = from;
        while (at < text.length()) {
            if (text.charAt(at) == '%') {
                int end = text.indexOf('\n', at);
                at = end < 0 ? text.length() : end;
            } else if (text.startsWith("/*", at)) {
                int close = text.indexOf("*/", at + 2);
                if (close < 0) {
                    throw source.error(at, "this comment is never closed").exception();
                }
                at = close + 2;
            } else if (Character.isWhitespace(text.charAt(at))) {
                at++;
            } else {
                break;
            }
        }
        return at;
    }
}
