package org.matchlock.languages.c.token;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.matchlock.syntax.source.InputException;
import org.matchlock.syntax.source.Source;

/** Splits C into tokens. It skips {@code #include} lines, expands constants, and makes each annotation one token. */
public final class Lexer {
    private static final List<String> C_SYMBOLS = List.of(
            "... <<= >>= -> ++ -- << >> <= >= == != && || += -= *= /= %= &= |= ^= { } ( ) [ ] ; , . ? : = < > + - * / % & | ^ ! ~"
                    .split(" ", -1));
    private static final List<String> ANNOTATION_SYMBOLS = List.of(
            ("<k> </k> <heap> </heap> <in> </in> <out> </out> <stack> </stack> <==> ==> |-> ... => \\/ /\\ <= >= == != && || -> "
                            + "{ } ( ) [ ] ; , . : = < > + - * / % ~ ! @ $")
                    .split(" ", -1));
    private static final Set<String> KEYWORDS = Set.of("rule", "inv", "assert", "assume", "var", "include");
    private static final int LONGEST_EXPANSION = 10_000;
    private static final int LONGEST_NUMBER = 1000;

    private final Source source;
    private final String text;
    private final Map<String, List<Token>> macros = new HashMap<>();
    private int at;

    private Lexer(Source source) {
        this.source = source;
        this.text = source.text();
    }

    public static Tokens tokens(Source source) {
        return new Tokens(source, new Lexer(source).file());
    }

    private List<Token> file() {
        List<Token> tokens = new ArrayList<>();
        while (at < text.length()) {
            if (text.startsWith("//", at) || text.startsWith("/*", at)) {
                comment(tokens);
            } else if (text.charAt(at) == '#') {
                directive();
            } else if (!skipBlank()) {
                expand(token(text.length(), false), tokens, new HashSet<>());
            }
        }
        int end = text.stripTrailing().length();
        tokens.add(new Token(Token.Kind.END, "the end of the file", end, end));
        return tokens;
    }

    private boolean skipBlank() {
        boolean blank = Character.isWhitespace(text.charAt(at)) || text.startsWith("\\\n", at);
        at += !blank ? 0 : text.charAt(at) == '\\' ? 2 : 1;
        return blank;
    }

    /** A backslash joins the next line to this one, unless it ends the annotation's {@code /\}. */
    private int lineEnd() {
        int end = text.indexOf('\n', at);
        while (end > 0
                && text.charAt(end - 1) == '\\'
                && !(text.startsWith("//@", at) && text.startsWith("/\\", end - 2))) {
            end = text.indexOf('\n', end + 1);
        }
        return end < 0 ? text.length() : end;
    }

    private void comment(List<Token> tokens) {
        int start = at;
        boolean isLine = text.startsWith("//", at);
        int close = isLine ? lineEnd() : text.indexOf("*/", at + 2);
        if (close < 0) {
            throw error(start, start + 2, "this comment is never closed");
        }
        int end = isLine ? close : close + 2;
        // Documentation tools use @{ and @} to group declarations.
        if (text.startsWith("@", at + 2) && !text.startsWith("{", at + 3) && !text.startsWith("}", at + 3)) {
            at += 3;
            annotation(start, end, tokensUntil(close, true), tokens);
        }
        at = end;
    }

    /** An annotation with no keyword goes on with the one just before it. */
    private void annotation(int start, int end, List<Token> inside, List<Token> tokens) {
        List<Token> all = new ArrayList<>();
        int from = start;
        if (inside.isEmpty() || !KEYWORDS.contains(inside.getFirst().text())) {
            if (tokens.isEmpty() || tokens.getLast().kind() != Token.Kind.ANNOTATION) {
                throw error(
                        start,
                        inside.isEmpty() ? end : inside.getFirst().end(),
                        "an annotation starts with rule, inv, assert, assume, var or include");
            }
            from = tokens.getLast().start();
            all.addAll(tokens.removeLast().inside());
            all.removeLast();
        }
        inside.forEach(token -> expand(token, all, new HashSet<>()));
        int last = all.getLast().end();
        all.add(new Token(Token.Kind.END, "the end of the annotation", last, last));
        tokens.add(new Token(Token.Kind.ANNOTATION, "", from, end, List.copyOf(all)));
    }

    private List<Token> tokensUntil(int limit, boolean inAnnotation) {
        List<Token> tokens = new ArrayList<>();
        while (at < limit) {
            if (text.startsWith("//", at)) {
                at = Math.min(limit, lineEnd());
            } else if (!inAnnotation && text.startsWith("/*", at)) {
                int close = text.indexOf("*/", at + 2);
                if (close < 0 || text.startsWith("/*@", at)) {
                    throw error(
                            at,
                            at + 2,
                            close < 0 ? "this comment is never closed" : "an annotation cannot be part of a directive");
                }
                at = close + 2;
                limit = lineEnd();
            } else if (!skipBlank()) {
                tokens.add(token(limit, inAnnotation));
            }
        }
        return tokens;
    }

    private void directive() {
        int start = at++;
        while (at < text.length() && (text.charAt(at) == ' ' || text.charAt(at) == '\t')) {
            at++;
        }
        if (text.startsWith("include", at)) {
            int comment = text.indexOf("/*", at);
            at = comment >= 0 ? Math.min(comment, lineEnd()) : lineEnd();
            return;
        }
        List<Token> words = tokensUntil(lineEnd(), false);
        String name = words.isEmpty() ? "" : words.getFirst().text();
        if (!name.equals("define") && !name.equals("undef")) {
            throw error(start, start + 1, "not supported: the directive #" + name);
        }
        if (words.size() < 2 || words.get(1).kind() != Token.Kind.NAME) {
            throw error(start, at, "expected a name after #" + name);
        }
        Token macro = words.get(1);
        if (macro.is("NDEBUG")) {
            throw error(macro.start(), macro.end(), "not supported: NDEBUG, which would switch assert off");
        }
        if (text.startsWith("(", macro.end())) {
            throw error(macro.start(), macro.end(), "not supported: macros with parameters");
        }
        macros.compute(macro.text(), (_, _) -> name.equals("define") ? words.subList(2, words.size()) : null);
    }

    private void expand(Token token, List<Token> into, Set<String> expanding) {
        List<Token> body = token.kind() == Token.Kind.NAME ? macros.get(token.text()) : null;
        if (body == null || !expanding.add(token.text())) {
            into.add(token);
            return;
        }
        int before = into.size();
        for (Token part : body) {
            expand(new Token(part.kind(), part.text(), token.start(), token.end()), into, expanding);
            if (into.size() - before > LONGEST_EXPANSION) {
                throw error(
                        token.start(), token.end(), "this macro expands to more than " + LONGEST_EXPANSION + " tokens");
            }
        }
        expanding.remove(token.text());
    }

    private Token token(int limit, boolean inAnnotation) {
        int start = at;
        char first = text.charAt(at);
        boolean marked = inAnnotation
                && (first == '?' || first == '!')
                && isNamePart(at + 1, limit)
                && !Character.isDigit(text.charAt(at + 1));
        if (marked || isNamePart(at, limit)) {
            do {
                at++;
            } while (isNamePart(at, limit)
                    || (Character.isDigit(first) && text.startsWith(".", at) && !text.startsWith("...", at)));
            return Character.isDigit(first)
                    ? number(start)
                    : new Token(Token.Kind.NAME, text.substring(start, at), start, at);
        }
        if (first == '"' || first == '\'') {
            return quoted(limit);
        }
        String symbol = inAnnotation && text.startsWith("}s", at) && !isNamePart(at + 2, limit) ? "}s" : null;
        for (String candidate : inAnnotation ? ANNOTATION_SYMBOLS : C_SYMBOLS) {
            if (symbol == null && text.startsWith(candidate, at) && at + candidate.length() <= limit) {
                symbol = candidate.equals("...") && text.startsWith("....</", at) ? "." : candidate;
            }
        }
        if (symbol == null) {
            throw source.unexpectedCharacter(at).exception();
        }
        at += symbol.length();
        return new Token(Token.Kind.SYMBOL, symbol, start, at);
    }

    private boolean isNamePart(int index, int limit) {
        return index < limit
                && text.charAt(index) < 128
                && (Character.isLetterOrDigit(text.charAt(index)) || text.charAt(index) == '_');
    }

    private Token number(int start) {
        String digits = text.substring(start, at).toLowerCase(Locale.ROOT);
        if (digits.length() > LONGEST_NUMBER) {
            throw error(start, at, "this number has more than " + LONGEST_NUMBER + " digits");
        }
        try {
            BigInteger value = digits.startsWith("0x")
                    ? new BigInteger(digits.substring(2), 16)
                    : new BigInteger(digits, digits.startsWith("0") ? 8 : 10);
            if (digits.startsWith("0") && value.bitLength() >= Integer.SIZE) {
                throw error(
                        start,
                        at,
                        "not supported: a hexadecimal or octal constant above INT_MAX, which may be unsigned");
            }
            return new Token(Token.Kind.NUMBER, value.toString(), start, at);
        } catch (NumberFormatException _) {
            throw error(
                    start, at, "not supported: the number " + text.substring(start, at) + ", which is no plain int");
        }
    }

    private Token quoted(int limit) {
        int start = at;
        char quote = text.charAt(at++);
        while (at < limit && text.charAt(at) != quote && text.charAt(at) != '\n') {
            at += text.charAt(at) == '\\' ? 2 : 1;
        }
        if (at >= limit || text.charAt(at) != quote) {
            throw error(start, start + 1, "this quote is never closed");
        }
        String content = text.substring(start + 1, at++);
        if (quote == '"') {
            return new Token(Token.Kind.STRING, content, start, at);
        }
        int escape = content.length() == 2 && content.charAt(0) == '\\' ? "0ntr\\'\"".indexOf(content.charAt(1)) : -1;
        if (escape < 0 && (content.length() != 1 || content.charAt(0) >= 128)) {
            throw error(start, at, "not supported: this character constant");
        }
        int code = escape < 0 ? content.charAt(0) : "\0\n\t\r\\'\"".charAt(escape);
        return new Token(Token.Kind.NUMBER, Integer.toString(code), start, at);
    }

    private InputException error(int start, int end, String message) {
        return source.error(start, end, message).exception();
    }
}
