package org.matchlock.syntax.parse;

import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import org.matchlock.syntax.grammar.Grammar;
import org.matchlock.syntax.grammar.Scanner;
import org.matchlock.syntax.grammar.Tokens;
import org.matchlock.syntax.source.Source;

/** Parses text by any grammar. Its tables grow with use, so keep it. Safe for concurrent use. */
public final class Parser {
    private static final int MAX_LISTED = 24;

    private final Scanner scanner;
    private final Tables tables;

    /** The scanner must know every terminal of the grammar, and may know more. */
    public Parser(Grammar grammar, Scanner scanner) {
        this.scanner = scanner;
        this.tables = new Tables(grammar, scanner);
    }

    /**
     * All readings of a range of the source as a sort.
     *
     * @throws SyntaxError if there is none
     */
    public Forest parse(Source source, int from, int to, String sort) {
        Tokens tokens = scanner.scan(source.text(), from, to);
        Choice goal = tables.choices.of(sort);
        Recognizer recognizer = new Recognizer(tables, tokens, goal);
        List<Item> roots = recognizer.run();
        int stop = recognizer.position();
        if (recognizer.isExhausted()) {
            String advice =
                    "the text up to here has too many readings: declare priorities or associativity, or add brackets";
            throw source.error(tokens.start(stop), tokens.end(stop), advice).exception();
        } else if (roots.isEmpty()) {
            throw failure(source, tokens, stop, new Recognizer(tables, tokens, goal).expectedAt(stop));
        }
        return new Unpacker(tables, tokens, source.text()).forest(roots);
    }

    private SyntaxError failure(Source source, Tokens tokens, int stop, BitSet kinds) {
        List<String> expected = kinds.stream()
                .mapToObj(scanner::describe)
                .distinct()
                .sorted(Comparator.comparingInt(Parser::rank).thenComparing(Comparator.naturalOrder()))
                .toList();
        int start = tokens.start(stop);
        String found = source.text().substring(start, tokens.end(stop));
        String problem = switch (tokens.kind(stop)) {
            case Scanner.END -> "unexpected end of the text";
            case Scanner.INVALID -> source.unexpectedCharacter(start).message();
            default -> "unexpected '" + found.lines().findFirst().orElse("") + "'";
        };
        return new SyntaxError(
                source.error(start, tokens.end(stop), problem + listing(expected)), start, found, expected);
    }

    /** Token classes, then short literals: closers and separators are what is most often missing. */
    private static int rank(String description) {
        return description.startsWith("'") ? description.length() : 0;
    }

    private static String listing(List<String> expected) {
        int count = expected.size();
        if (count <= 1) {
            return count == 0 ? "" : "; expected " + expected.getFirst();
        }
        int listed = Math.min(count - 1, MAX_LISTED);
        String last = listed == count - 1 ? expected.getLast() : (count - listed) + " others";
        return "; expected " + String.join(", ", expected.subList(0, listed)) + " or " + last;
    }
}
