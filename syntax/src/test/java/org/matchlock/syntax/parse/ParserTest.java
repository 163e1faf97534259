package org.matchlock.syntax.parse;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.matchlock.syntax.grammar.Grammar;
import org.matchlock.syntax.grammar.Part;
import org.matchlock.syntax.grammar.Priorities;
import org.matchlock.syntax.grammar.Production;
import org.matchlock.syntax.grammar.Regex;
import org.matchlock.syntax.grammar.Scanner;
import org.matchlock.syntax.grammar.Subsort;
import org.matchlock.syntax.source.Source;

class ParserTest {
    /** Rules are written "Sort part part", with sorts in capitals; each is its own tag. */
    private static Production rule(String text) {
        List<String> words = List.of(text.split(" "));
        List<Part> parts = new ArrayList<>();
        for (String word : words.subList(1, words.size())) {
            if (word.startsWith("/")) {
                parts.add(new Part.Lexeme("a name", Regex.of(word.substring(1)), 0));
            } else {
                parts.add(Character.isUpperCase(word.charAt(0)) ? new Part.Nonterminal(word) : new Part.Literal(word));
            }
        }
        return new Production(words.getFirst(), parts, text, text);
    }

    private static Parser parser(List<Subsort> subsorts, Priorities priorities, String... rules) {
        List<Production> productions = Stream.of(rules).map(ParserTest::rule).toList();
        return new Parser(
                new Grammar(productions, subsorts, priorities), new Scanner(productions, List.of(Regex.of("[ \\n]"))));
    }

    private static Parser parser(String... rules) {
        return parser(List.of(), Priorities.NONE, rules);
    }

    private static Forest parse(Parser parser, String text) {
        return parser.parse(Source.of("f", text), 0, text.length(), "S");
    }

    private static List<String> readings(Forest forest) {
        List<String> all = new ArrayList<>();
        for (Tree tree : forest.alternatives()) {
            List<String> prefixes = List.of("");
            for (Forest child : tree.children()) {
                prefixes = prefixes.stream()
                        .flatMap(prefix -> readings(child).stream().map(last -> prefix + last))
                        .toList();
            }
            prefixes.forEach(inner -> all.add(tree.children().isEmpty() ? tree.text() : "(" + inner + ")"));
        }
        return all;
    }

    @Test
    void keepsEveryReading() {
        assertThat(readings(parse(parser("S S + S", "S /[a-z]"), "a + b + c")))
                .containsExactlyInAnyOrder("((ab)c)", "(a(bc))");
    }

    @Test
    void prioritiesSeeThroughSubsorts() {
        Priorities leftToRight = (_, part) -> part == 2 ? Set.of("T S + S") : Set.of();
        List<Subsort> diamond = List.of(new Subsort("T", "U"), new Subsort("U", "S"), new Subsort("T", "S"));
        assertThat(readings(parse(parser(diamond, leftToRight, "T S + S", "T /[a-z]"), "a+b+c")))
                .containsExactly("((ab)c)");
    }

    @Test
    void literalsWinTiesButNotLongerMatches() {
        assertThat(readings(parse(parser("S if S", "S /[a-z]+"), "if iffy"))).containsExactly("(iffy)");
    }

    @Test
    void cyclesAreCut() {
        assertThat(readings(parse(parser("S S", "S S S", "S", "S a"), "a a"))).contains("(aa)");
    }

    @Test
    void anErrorSaysWhatCouldFollow() {
        Parser parser = parser("S S + S", "S ( S )", "S /[a-z]");
        assertThatThrownBy(() -> parse(parser, "(a\n b"))
                .hasMessageStartingWith("f:2:2: unexpected 'b'; expected ')' or '+'");
        assertThatThrownBy(() -> parse(parser, "a +")).hasMessageContaining("end of the text; expected a name or '('");
        assertThatThrownBy(() -> parse(parser, "a – b")).hasMessageContaining("typographic dash");
    }

    /** Quadratic work would pass the parser's limit on steps. */
    @ParameterizedTest
    @ValueSource(ints = {0, 1})
    void longSequencesTakeLinearWork(int closedSide) {
        Priorities grouping =
                (parent, part) -> parent.tag().equals("S S S") && part == closedSide ? Set.of("S S S") : Set.of();
        Parser parser = parser(List.of(), grouping, "S S S", "S E ;", "S for ( S E )", "E x", "E E + x");
        Forest rest = parse(parser, "x + x; for (x; x) ".repeat(10_000));
        int length = 1;
        for (; rest.alternatives().getFirst().production().tag().equals("S S S"); length++) {
            rest = rest.alternatives().getFirst().children().get(1 - closedSide);
        }
        assertThat(length).isEqualTo(20_000);
    }

    @Test
    void longListsWithEmptyEndsTakeLinearWork() {
        assertThat(parse(parser("S a S", "S E", "E"), "a ".repeat(30_000)).end())
                .isEqualTo(59_999);
    }

    @Test
    void acceptsWhatRandomGrammarsDerive() {
        Random random = new Random(7);
        List<String> symbols = List.of("S", "T", "U", "a", "b");
        for (int round = 0; round < 150; round++) {
            Set<String> rules = new LinkedHashSet<>(List.of("U a", "U b"));
            while (rules.size() < 8) {
                rules.add(Stream.concat(
                                Stream.of(symbols.get(random.nextInt(3))),
                                random.ints(random.nextInt(4), 0, 5).mapToObj(symbols::get))
                        .collect(Collectors.joining(" ")));
            }
            Parser parser = parser(rules.toArray(String[]::new));
            for (int length : new int[] {0, 1, 2, 3, 4, 5, 28}) {
                String text = random.ints(length, 0, 8)
                        .mapToObj(i -> i < 6 ? "a" : "b")
                        .collect(Collectors.joining());
                assertThat(accepts(parser, text)).as("%s on '%s'", rules, text).isEqualTo(derives(rules, text));
            }
        }
    }

    private static boolean accepts(Parser parser, String text) {
        try {
            return !parse(parser, text).alternatives().isEmpty();
        } catch (SyntaxError e) {
            return false;
        }
    }

    /** The least fixpoint of "this symbol spans from here to there", with the ends as bits. */
    private static boolean derives(Set<String> rules, String text) {
        long[][] ends = new long[128][text.length() + 1];
        for (int i = 0; i < text.length(); i++) {
            ends[text.charAt(i)][i] = 1L << (i + 1);
        }
        for (boolean grew = true; grew; ) {
            grew = false;
            for (String rule : rules) {
                for (int start = text.length(); start >= 0; start--) {
                    long reached = 1L << start;
                    for (int part = 2; part < rule.length(); part += 2) {
                        long next = 0;
                        for (int at = start; at <= text.length(); at++) {
                            next |= (reached >> at & 1) * ends[rule.charAt(part)][at];
                        }
                        reached = next;
                    }
                    grew |= (reached & ~ends[rule.charAt(0)][start]) != 0;
                    ends[rule.charAt(0)][start] |= reached;
                }
            }
        }
        return (ends['S'][0] >> text.length() & 1) == 1;
    }
}
