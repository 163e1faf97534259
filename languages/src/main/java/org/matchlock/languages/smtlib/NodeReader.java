package org.matchlock.languages.smtlib;

import java.util.ArrayList;
import java.util.List;
import org.matchlock.syntax.source.Source;

/** Splits a source into S-expressions. */
final class NodeReader {
    private static final int DEEPEST = 50_000;
    private static final int MOST_DIGITS = 100_000;
    private static final String PUNCTUATION = "~!@$%^&*_-+=<>.?/:#'";

    private final Source source;
    private final String text;
    private int at;
    private int depth;

    private NodeReader(Source source) {
        this.source = source;
        this.text = source.text();
    }

    static List<Node> read(Source source) {
        NodeReader reader = new NodeReader(source);
        List<Node> nodes = reader.sequence();
        if (reader.at < reader.text.length()) {
            throw source.error(reader.at, "this `)` closes nothing").exception();
        }
        return nodes;
    }

    private List<Node> sequence() {
        List<Node> nodes = new ArrayList<>();
        for (skipLayout(); at < text.length() && text.charAt(at) != ')'; skipLayout()) {
            nodes.add(node());
        }
        return nodes;
    }

    private void skipLayout() {
        boolean inComment = false;
        for (; at < text.length(); at++) {
            char c = text.charAt(at);
            inComment = c == ';' || (inComment && c != '\n');
            if (!inComment && !Character.isWhitespace(c)) {
                return;
            }
        }
    }

    private Node node() {
        int start = at;
        return switch (text.charAt(at)) {
            case '(' -> {
                if (++depth > DEEPEST) {
                    throw source.error(start, "the expression nests deeper than the limit of " + DEEPEST)
                            .exception();
                }
                at++;
                List<Node> items = sequence();
                depth--;
                if (at++ == text.length()) {
                    throw source.error(start, "this `(` is never closed").exception();
                }
                yield new Node(Node.Kind.LIST, "", items, source, start, at);
            }
            case '|' -> quoted(Node.Kind.SYMBOL, '|');
            case '"' -> quoted(Node.Kind.OTHER_LITERAL, '"');
            default -> word();
        };
    }

    private Node quoted(Node.Kind kind, char quote) {
        int start = at;
        do {
            at = text.indexOf(quote, at + 1) + 1;
            if (at == 0) {
                throw source.error(start, "this `" + quote + "` is never closed")
                        .exception();
            }
        } while (quote == '"' && text.startsWith("\"", at));
        return new Node(kind, text.substring(start + 1, at - 1), List.of(), source, start, at);
    }

    private Node word() {
        int start = at;
        boolean digits = true;
        for (; at < text.length(); at++) {
            char c = text.charAt(at);
            if (!Character.isLetterOrDigit(c) && PUNCTUATION.indexOf(c) < 0) {
                break;
            }
            digits &= c >= '0' && c <= '9';
        }
        if (at == start) {
            throw source.unexpectedCharacter(at).exception();
        }
        if (digits && at - start > MOST_DIGITS) {
            throw source.error(start, "this number is longer than the limit of " + MOST_DIGITS + " digits")
                    .exception();
        }
        boolean literal = Character.isDigit(text.charAt(start)) || text.charAt(start) == '#';
        Node.Kind kind = digits ? Node.Kind.NUMERAL : literal ? Node.Kind.OTHER_LITERAL : Node.Kind.SYMBOL;
        return new Node(kind, text.substring(start, at), List.of(), source, start, at);
    }
}
