package org.matchlock.languages.theory.pattern;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.matchlock.languages.theory.outline.Span;
import org.matchlock.languages.theory.scope.Fixity;
import org.matchlock.languages.theory.scope.Scope;
import org.matchlock.syntax.grammar.Scanner;
import org.matchlock.syntax.grammar.Tokens;
import org.matchlock.syntax.parse.Forest;
import org.matchlock.syntax.parse.Parser;
import org.matchlock.syntax.parse.SyntaxError;
import org.matchlock.syntax.source.InputException;
import org.matchlock.syntax.source.Source;

/**
 * Parses a long pattern in near-linear time, and leaves it the well-sorted readings that it has by the whole grammar.
 *
 * <p>The grammar knows no sorts, so the parses of some chains grow with a power of their length. So the operators that a
 * text cannot use are left out, and each token with only one possible role is overwritten with a mark for that role.
 */
final class LongText {
    /** From this many characters on, a grammar of its own pays for a text. */
    static final int SHORTEST = 600;

    /** Fewer occurrences of a sign than this cannot make a slow chain. */
    private static final int LONG_CHAIN = 8;

    private final Scope scope;
    private final Scanner scanner;
    private final Parser whole;
    private final List<Fixity> mixfixes;
    private final List<Contest> contests;
    private final Juxtapositions juxtapositions;
    private final Map<PatternGrammar.Tailoring, Parser> parsers = new ConcurrentHashMap<>();

    /** The scanner and the parser are those of the whole grammar. */
    LongText(Scope scope, Scanner scanner, Parser whole) {
        this.scope = scope;
        this.scanner = scanner;
        this.whole = whole;
        this.mixfixes = List.copyOf(scope.mixfixes());
        this.contests = Contest.among(scope, mixfixes);
        this.juxtapositions = new Juxtapositions(scope, mixfixes);
    }

    /** The phrase, or null if the text has a character that starts no token. Throws a {@link SyntaxError}. */
    @Nullable
    Phrase parse(Span span, Inference inference) {
        String plain = span.text();
        Tokens tokens = scanner.scan(plain, 0, plain.length());
        if (tokens.kind(tokens.size() - 1) == Scanner.INVALID) {
            return null;
        }
        List<String> words = IntStream.range(0, tokens.size() - 1)
                .mapToObj(i -> plain.substring(tokens.start(i), tokens.end(i)))
                .toList();
        char[] text = plain.toCharArray();
        BitSet calls = juxtapositions.calls(words, inference.hints.environment);
        calls.stream().forEach(bracket -> text[tokens.start(bracket)] = PatternGrammar.CALL_MARK);
        Set<Fixity> unjuxtaposed = juxtapositions.apartFrom(words, calls);
        List<Fixity> usable = usable(plain);
        for (Contest contest : contests) {
            if (Collections.frequency(words, contest.sign()) >= LONG_CHAIN) {
                List<Fixity> others = usable.stream()
                        .filter(fixity -> !fixity.equals(contest.tight()))
                        .toList();
                Phrase loose = parseMarked(span, text, parser(others, unjuxtaposed));
                if (loose != null) {
                    contest.settle(
                            loose, inference, marking(span, text, PatternGrammar.mark(contests.indexOf(contest))));
                }
            }
        }
        Parser parser = parser(usable, unjuxtaposed);
        Phrase phrase = parseMarked(span, text, parser);
        // An error must quote what was written.
        return phrase != null ? phrase : Phrases.of(span, parser);
    }

    private Contest.Text marking(Span span, char[] text, char mark) {
        return new Contest.Text() {
            @Override
            public void markLoose(int from, int to) {
                Arrays.fill(text, from - span.start(), to - span.start(), ' ');
                text[from - span.start()] = mark;
            }

            @Override
            public @Nullable Phrase parseAlone(Span part) {
                return part.end() - part.start() > SHORTEST ? null : Phrases.of(part, whole);
            }
        };
    }

    /** An unranked operator could take any stretch of a chain as its first argument, so merely having it is dear. */
    private List<Fixity> usable(String text) {
        return mixfixes.stream()
                .filter(fixity -> fixity.precedence() != Fixity.UNRANKED
                        || fixity.pieces().stream()
                                .allMatch(piece -> piece.equals(Fixity.HOLE) || text.contains(piece)))
                .toList();
    }

    private static @Nullable Phrase parseMarked(Span span, char[] text, Parser parser) {
        Forest forest;
        try {
            forest = parser.parse(Source.of("", new String(text)), 0, text.length, PatternGrammar.PATTERN);
        } catch (SyntaxError e) {
            return null;
        } catch (InputException tooManyReadings) {
            throw span.error("this pattern has too many readings: declare 'prec', 'left' or 'right', or add brackets");
        }
        return Phrases.of(span.source(), forest, span.start());
    }

    private Parser parser(List<Fixity> operators, Set<Fixity> unjuxtaposed) {
        return parsers.computeIfAbsent(
                new PatternGrammar.Tailoring(
                        operators, contests.stream().map(Contest::loose).toList(), unjuxtaposed),
                tailoring -> {
                    PatternGrammar grammar = new PatternGrammar(scope, tailoring);
                    return grammar.parser(grammar.scanner());
                });
    }
}
