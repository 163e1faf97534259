package org.matchlock.syntax.grammar;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Splits text into the terminals of some productions. The longest match wins; ties go to layout,
 * then literals, then the higher precedence, then the earlier lexeme. Safe for concurrent use.
 */
public final class Scanner {
    /** The kind of the token at the end of the text. */
    public static final int END = 0;

    /** The kind of a character that starts no token. */
    public static final int INVALID = 1;

    private static final int LAYOUT = -1;
    private static final int ASCII = 128;

    /** A literal, or if there is a regex a lexeme or layout. */
    private record Terminal(int kind, String text, @Nullable Regex regex, int precedence) {}

    /** The terminals that can start with one character, those that win ties first. */
    private record Starters(List<Terminal> terminals) {}

    private final List<Terminal> layout = new ArrayList<>();
    private final Map<String, Terminal> literals = new HashMap<>();
    private final Map<String, Terminal> lexemes = new LinkedHashMap<>();
    private final List<Terminal> byKind = new ArrayList<>();
    private final @Nullable Starters[] asciiStarters = new Starters[ASCII];
    private final Map<Integer, Starters> otherStarters = new HashMap<>();

    public Scanner(Collection<Production> productions, List<Regex> layout) {
        byKind.add(new Terminal(END, "", null, 0));
        byKind.add(new Terminal(INVALID, "", null, 0));
        for (Regex regex : layout) {
            this.layout.add(new Terminal(LAYOUT, "", regex, 0));
        }
        for (Production production : productions) {
            for (Part part : production.parts()) {
                if (part instanceof Part.Literal literal) {
                    declare(literals, literal.text(), literal.text(), null, 0);
                } else if (part instanceof Part.Lexeme lexeme) {
                    declare(lexemes, lexeme.regex().toString(), lexeme.name(), lexeme.regex(), lexeme.precedence());
                }
            }
        }
    }

    private void declare(Map<String, Terminal> table, String key, String text, @Nullable Regex regex, int precedence) {
        Terminal known = table.get(key);
        if (known == null) {
            byKind.add(new Terminal(byKind.size(), text, regex, precedence));
            table.put(key, byKind.getLast());
        } else if (precedence > known.precedence()) {
            table.put(key, new Terminal(known.kind(), known.text(), regex, precedence));
        }
    }

    /** How many kinds of token there are. Kinds count from zero. */
    public int kinds() {
        return byKind.size();
    }

    /** The kind of the tokens of a terminal, which this scanner must have been built with. */
    public int kind(Part terminal) {
        Terminal known = terminal instanceof Part.Literal literal
                ? literals.get(literal.text())
                : lexemes.get(((Part.Lexeme) terminal).regex().toString());
        if (known == null) {
            throw new IllegalArgumentException("the scanner does not know " + terminal);
        }
        return known.kind();
    }

    /** A kind of token as a message names it. */
    public String describe(int kind) {
        Terminal terminal = byKind.get(kind);
        if (kind == END) {
            return "the end";
        }
        return terminal.regex() == null ? "'" + terminal.text() + "'" : terminal.text();
    }

    /** The tokens of a range, up to its end or the first character that starts no token. */
    public Tokens scan(String text, int from, int to) {
        Tokens tokens = new Tokens();
        int lastEnd = from;
        for (int at = from; at < to; ) {
            int end = at;
            int kind = INVALID;
            List<Terminal> candidates = starters(text.codePointAt(at)).terminals();
            for (int i = 0; i < candidates.size(); i++) {
                Terminal candidate = candidates.get(i);
                int matched = match(candidate, text, at, to);
                if (matched > end) {
                    end = matched;
                    kind = candidate.kind();
                }
            }
            if (kind == INVALID) {
                tokens.add(INVALID, at, at + Character.charCount(text.codePointAt(at)));
                return tokens;
            } else if (kind != LAYOUT) {
                tokens.add(kind, at, end);
                lastEnd = end;
            }
            at = end;
        }
        tokens.add(END, lastEnd, lastEnd);
        return tokens;
    }

    private static int match(Terminal terminal, String text, int at, int to) {
        if (terminal.regex() != null) {
            return terminal.regex().longestMatch(text, at, to);
        }
        int end = at + terminal.text().length();
        return end <= to && text.startsWith(terminal.text(), at) ? end : -1;
    }

    private Starters starters(int c) {
        Starters known = c < ASCII ? asciiStarters[c] : null;
        return known != null ? known : collectStarters(c);
    }

    private synchronized Starters collectStarters(int c) {
        Starters known = otherStarters.get(c);
        if (known != null) {
            return known;
        }
        List<Terminal> found = new ArrayList<>();
        addMatching(layout, c, found);
        for (Terminal terminal : byKind) {
            if (terminal.regex() == null
                    && !terminal.text().isEmpty()
                    && terminal.text().codePointAt(0) == c) {
                found.add(terminal);
            }
        }
        addMatching(lexemes.values(), c, found);
        Starters starters = new Starters(found);
        if (c < ASCII) {
            asciiStarters[c] = starters;
        } else {
            otherStarters.put(c, starters);
        }
        return starters;
    }

    /** Appends the expressions that can start with a character, by falling precedence. */
    private static void addMatching(Collection<Terminal> terminals, int c, List<Terminal> found) {
        int first = found.size();
        for (Terminal terminal : terminals) {
            if (terminal.regex() != null && terminal.regex().canStartWith(c)) {
                int at = found.size();
                while (at > first && found.get(at - 1).precedence() < terminal.precedence()) {
                    at--;
                }
                found.add(at, terminal);
            }
        }
    }
}
