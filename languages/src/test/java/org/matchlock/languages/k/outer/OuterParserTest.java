package org.matchlock.languages.k.outer;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.matchlock.syntax.source.Diagnostics;
import org.matchlock.syntax.source.Source;

class OuterParserTest {
    private static List<Sentence> sentences(String text) {
        Diagnostics diagnostics = new Diagnostics();
        KFile file = OuterParser.parse(Source.of("m.k", "module M " + text + "\nendmodule"), diagnostics);
        diagnostics.throwIfErrors();
        return file.modules().getFirst().sentences();
    }

    private static Sentence.Bubble bubble(String text) {
        return (Sentence.Bubble) sentences(text).getFirst();
    }

    @Test
    void productionsGetTheLabelsThatKGives() {
        assertThat(
                        sentences(
                                "syntax E ::= E \"+\" E | f(x: Int) | \"g\" [symbol(G)] syntax Es ::= List{E, \",\"} [symbol(es)]"))
                .extracting(sentence -> ((Production) sentence).label())
                .containsExactly("_+__M_E_E_E", "f(_)_M_E_Int", "G", "es", ".List{\"es\"}");
    }

    @Test
    void aRuleEndsAtAKeywordButNotInAStringOrComment() {
        assertThat(bubble("rule a => \"the rule x\" /* syntax */ b // rule c\n rule d")
                        .body()
                        .text())
                .isEqualTo("a => \"the rule x\" /* syntax */ b");
    }

    @Test
    void finalBracketsAreAttributesOnlyIfTheyReadAsSuch() {
        Sentence.Bubble rule = bubble("rule [my-name]: M[X] => M[Y] [priority(10), format([%1)]");
        assertThat(rule.body().text().strip()).isEqualTo("M[X] => M[Y]");
        assertThat(rule.attributes().asMap()).isEqualTo(Map.of("label", "my-name", "priority", "10", "format", "[%1"));
        assertThat(bubble("rule [X] => M[a <- 1]").body().text()).isEqualTo("[X] => M[a <- 1]");
    }

    @Test
    void everyTruncationOfAFileIsReadOrReportedWithoutACrash() {
        String text = """
        requires "a.k" module M [private] imports public N
          syntax {S} E{S} ::= left: f(a: S, E) [format("%1")] | r"x" > NeList{E, ""} /* c */
          syntax priority a b > c syntax lexical D = r"[0-9]" context alias [c]: HERE rule a => "b" [owise]
        endmodule""";
        for (int end = "requires \"a.k\" m".length(); end < text.length(); end++) {
            Diagnostics diagnostics = new Diagnostics();
            OuterParser.parse(Source.of("m.k", text.substring(0, end)), diagnostics);
            assertThat(diagnostics.hasErrors()).as(text.substring(0, end)).isTrue();
        }
    }

    @Test
    void markdownKeepsPositionsAndIgnoresFencesInsideLongerOnes() {
        Source source = Source.of("m.md", "````\n```k\nno\n```\n````\n  ```k\n  yes\n  ```\n");
        String code = Markdown.code(source, "k").text();
        assertThat(code.strip()).isEqualTo("yes");
        assertThat(code.indexOf("yes")).isEqualTo(source.text().indexOf("yes"));
    }
}
