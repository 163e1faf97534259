package org.matchlock.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.matchlock.logic.Deadline;
import org.w3c.dom.Element;

class ProveTest {
    private static final String THEORY = """
      theory T
        sort S
        symbol a, b, c : S
        axiom first: a -> b
        claim assumed [trusted]: b -> c
        claim good: a -> c
        claim `<bad> & "false"`: c -> a
      end
      """;

    @TempDir
    Path folder;

    private Path file;

    @BeforeEach
    void writeTheory() {
        file = Run.write(folder, "t.mlt", THEORY);
    }

    @Test
    void textGivesEachVerdictWithItsEvidence() {
        Run run = Run.of("prove", file);
        assertThat(run.code()).isEqualTo(1);
        assertThat(run.out())
                .containsSubsequence(
                        "proved   T.good",
                        "assumes the trusted: assumed",
                        "refuted  T.<bad>",
                        "t.mlt:7",
                        "model ",
                        "2 claims: 1 proved, 1 refuted");
    }

    @Test
    void aCountermodelCanBePastedAndEvaluated() {
        String out = Run.of("prove", file).out();
        String model = out.substring(out.indexOf("model "), out.indexOf("2 claims"));
        Run run = Run.of("eval", Run.write(folder, "m.mlt", THEORY.replace("end\n", model + "end\n")), "c /\\ ~a");
        assertThat(run.out()).matches("\\{.+}\n");
        assertThat(run.err()).contains(" satisfies T");
    }

    @Test
    void jsonAndXmlKeepNamesIntact() throws Exception {
        Path junit = folder.resolve("report.xml");
        Run run = Run.of("prove", file, "--json", "--junit", junit);
        assertThat(run.out())
                .startsWith("{")
                .contains(
                        "\"name\":\"T.<bad> & \\\"false\\\"\"",
                        "\"line\":7,\"verdict\":\"refuted\"",
                        "\"countermodel\":\"model ");
        Element suite = DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(junit.toFile())
                .getDocumentElement();
        assertThat(suite.getAttribute("failures")).isEqualTo("1");
        assertThat(((Element) suite.getElementsByTagName("testcase").item(1)).getAttribute("name"))
                .isEqualTo("T.<bad> & \"false\"");
    }

    @Test
    void claimsAreSelectedByNameOrShard() {
        assertThat(Run.of("prove", file, "--claim", "good").code()).isZero();
        assertThat(Run.of("prove", file, "--shard", "1/2").out()).endsWith("1 claim: 1 proved\n");
        assertThat(Run.of("prove", file, "--shard", "2/2").out()).endsWith("1 claim: 1 refuted\n");
        assertThat(Run.of("prove", file, "--claim", "god").err()).contains("did you mean 'good'?");
    }

    @Test
    void aCertificateIsCheckedAgainstItsSource() {
        Path certificate = folder.resolve("t.cert");
        Run.of("prove", file, "--certificate", certificate);
        Run alone = Run.of("check", certificate);
        assertThat(alone.code()).isZero();
        assertThat(alone.out())
                .contains("checked  T.good", "claim: a -> c", "axiom first: a -> b", "trusted lemma assumed: b -> c");
        Run partial = Run.of("check", certificate, "--source", file);
        assertThat(partial.out()).contains("checked  T.good", "missing  T.<bad>");
        assertThat(partial.code()).isEqualTo(1);
        Path changed = Run.write(folder, "changed.mlt", THEORY.replace("a -> b", "b -> a"));
        assertThat(Run.of("check", certificate, "--source", changed).out()).contains("rejected T.good");
    }

    @Test
    void aFileWithNoClaimsIsNoSuccess() {
        Run run = Run.of("prove", Run.write(folder, "none.mlt", "theory T\nend"));
        assertThat(run.code()).isEqualTo(1);
        assertThat(run.err()).contains("no claims");
    }

    @Test
    void badInputExitsWithTwoAndItsCause() {
        Map.of(
                        "bad.mlt:2:10: unknown name 'x'",
                                Run.of("prove", Run.write(folder, "bad.mlt", "theory T\nclaim c: x\nend")),
                        "has no extension", Run.of("prove", Run.write(folder, "plain", THEORY)),
                        "use 'matchlock solve'", Run.of("prove", Run.write(folder, "x.smt2", "(check-sat)")),
                        "is a folder", Run.of("prove", folder),
                        "cannot also be the output", Run.of("prove", file, "--certificate", file),
                        "not a positive number", Run.of("prove", file, "--timeout", "0"),
                        "not i/n", Run.of("prove", file, "--shard", "3/2"),
                        "did you mean 'prove'?", Run.of("proove", file))
                .forEach((cause, run) -> {
                    assertThat(run.err()).contains(cause);
                    assertThat(run.code()).isEqualTo(2);
                });
        assertThat(file).hasContent(THEORY);
    }

    @Test
    void aWatchSeesAChangeAndEndsWithItsDeadline() {
        Watch watch = new Watch();
        watch.add(file);
        Run.write(folder, "t.mlt", THEORY + "\n");
        assertThat(watch.awaitChange(Deadline.never())).isTrue();
        assertThat(watch.awaitChange(Deadline.after(Duration.ofMillis(1)))).isFalse();
    }
}
