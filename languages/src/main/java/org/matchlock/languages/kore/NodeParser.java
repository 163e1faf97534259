package org.matchlock.languages.kore;

import java.util.ArrayList;
import java.util.List;
import org.matchlock.syntax.source.InputException;
import org.matchlock.syntax.source.Source;

/** Reads Kore's tokens, sorts and patterns. It works on the characters directly, since files run to megabytes. */
final class NodeParser {
    private final Source source;
    private final String text;
    private int at;

    NodeParser(Source source, int offset) {
        this.source = source;
        this.text = source.text();
        this.at = offset;
    }

    /** The offset of the next token. */
    int offset() {
        peek();
        return at;
    }

    boolean atEnd() {
        return offset() >= text.length();
    }

    void expectEnd() {
        if (!atEnd()) {
            throw expected("the end of the file");
        }
    }

    void expect(String token) {
        if (!text.startsWith(token, offset())) {
            throw expected("`" + token + "`");
        }
        at += token.length();
    }

    /** A keyword or a name, with its leading {@code \} or {@code @} if it has one. */
    String word(String what) {
        char first = peek();
        int start = at;
        int end = first == '\\' || first == '@' ? start + 1 : start;
        if (end >= text.length() || !Mangling.isLetter(text.charAt(end))) {
            throw expected(what);
        }
        while (end < text.length() && Mangling.isIdentifierPart(text.charAt(end))) {
            end++;
        }
        if (end < text.length() && text.charAt(end) > '~') {
            throw source.unexpectedCharacter(end).exception();
        }
        at = end;
        return text.substring(start, end);
    }

    Node sort() {
        int start = offset();
        String name = word("a sort");
        return peek() == '{'
                ? new Node(Node.Form.SORT, name, sorts('{', '}'), List.of(), source, start)
                : new Node(Node.Form.SORT_VARIABLE, name, List.of(), List.of(), source, start);
    }

    List<Node> sorts(char open, char close) {
        return list(open, close, true);
    }

    List<Node> attributes() {
        return list('[', ']', false);
    }

    Node pattern() {
        int start = offset();
        if (peek() == '"') {
            skipString();
            return new Node(Node.Form.STRING, text.substring(start, at), List.of(), List.of(), source, start);
        }
        String name = word("a pattern");
        if (peek() == ':') {
            at++;
            return new Node(Node.Form.VARIABLE, name, List.of(sort()), List.of(), source, start);
        }
        if (peek() != '{') {
            throw expected("`{` after a symbol, or `:` after a variable");
        }
        return new Node(Node.Form.APPLICATION, name, sorts('{', '}'), list('(', ')', false), source, start);
    }

    /** Moves to the attributes after a pattern. Most axioms only restate attributes, and are never parsed. */
    void skipPattern() {
        int start = offset();
        int depth = 0;
        for (char c = peek(); c != '['; c = peek()) {
            if (at >= text.length()) {
                break;
            }
            if (c == '"') {
                skipString();
            } else {
                depth += c == '(' ? 1 : c == ')' ? -1 : 0;
                at = endOfPlainText(at + 1);
            }
        }
        if (depth != 0 || at == start || at >= text.length()) {
            at = start;
            pattern();
        }
    }

    private int endOfPlainText(int from) {
        for (int i = from; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c == '(' || c == ')' || c == '[' || c == '"' || c == '/') {
                return i;
            }
        }
        return text.length();
    }

    private List<Node> list(char open, char close, boolean ofSorts) {
        if (peek() != open) {
            throw expected("`" + open + "`");
        }
        at++;
        if (peek() == close) {
            at++;
            return List.of();
        }
        List<Node> items = new ArrayList<>(2);
        while (true) {
            items.add(ofSorts ? sort() : pattern());
            char next = peek();
            if (next != ',' && next != close) {
                throw expected("`,` or `" + close + "`");
            }
            at++;
            if (next == close) {
                return items;
            }
        }
    }

    private void skipString() {
        int start = at;
        for (at++; at < text.length() && text.charAt(at) != '\n'; at++) {
            char c = text.charAt(at);
            if (c == '"') {
                at++;
                return;
            }
            at += c == '\\' ? 1 : 0;
        }
        throw source.error(start, "this string is not closed").exception();
    }

    /** Skips white space and comments, and gives the next character, or NUL at the end. */
    private char peek() {
        while (at < text.length()) {
            char c = text.charAt(at);
            if (c <= ' ') {
                at++;
            } else if (c != '/' || !skipComment()) {
                return c;
            }
        }
        return '\0';
    }

    private boolean skipComment() {
        if (text.startsWith("//", at)) {
            int end = text.indexOf('\n', at);
            at = end < 0 ? text.length() : end;
            return true;
        }
        if (!text.startsWith("/*", at)) {
            return false;
        }
        int end = text.indexOf("*/", at + 2);
        if (end < 0) {
            throw source.error(at, at + 2, "this comment is not closed").exception();
        }
        at = end + 2;
        return true;
    }

    private InputException expected(String what) {
        if (atEnd()) {
            return source.error(text.stripTrailing().length(), "expected " + what + ", but the file ends")
                    .exception();
        }
        return (text.charAt(at) > '~' ? source.unexpectedCharacter(at) : source.error(at, "expected " + what))
                .exception();
    }
}
