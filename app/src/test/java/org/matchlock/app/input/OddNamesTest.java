package org.matchlock.app.input;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.w3c.dom.Element;

/** Names that are keywords or markup in an output language stay names there. */
class OddNamesTest {
    private static final Path THEORY = Sample.folder().resolve("odd-names.mlt");

    @TempDir
    Path folder;

    /** The claim that fails would hold if two names were taken for one, or if one closed a command. */
    @Test
    void anotherSolverReadsTheSmtLib() throws IOException {
        Process solver = new ProcessBuilder(
                        "cvc5",
                        "--finite-model-find",
                        translated("smtlib", "odd.smt2").toString())
                .redirectErrorStream(true)
                .start();
        assertThat(solver.inputReader(StandardCharsets.UTF_8).lines()).containsExactly("unsat", "sat");
    }

    @Test
    void theTptpReadsBack() {
        assertThat(Sample.TPTP
                        .answerFor(translated("tptp", "good.p", "--claim", "good"))
                        .out())
                .contains("Theorem");
        assertThat(Sample.TPTP
                        .answerFor(translated("tptp", "bad.p", "--claim", "bad"))
                        .out())
                .contains("CounterSatisfiable");
    }

    @Test
    void theLatexEscapesItsSpecialCharacters() {
        assertThat(translated("latex", "odd.tex"))
                .content(StandardCharsets.UTF_8)
                .contains("\\%\\#\\textasciicircum{}\\textasciitilde{}\\{", "a\\textbackslash{}b", "\\$true", "a\\_b");
    }

    @Test
    void theXmlAndTheHtmlHoldThemAsText() throws Exception {
        Sample.run(
                "matchlock",
                "prove",
                THEORY,
                "--junit",
                folder.resolve("odd.xml"),
                "--report",
                folder.resolve("odd.html"));

        Element suite = DocumentBuilderFactory.newDefaultInstance()
                .newDocumentBuilder()
                .parse(folder.resolve("odd.xml").toFile())
                .getDocumentElement();
        assertThat(suite.getTextContent()).contains("`</script>&`");
        assertThat(folder.resolve("odd.html"))
                .content(StandardCharsets.UTF_8)
                .contains("Größe")
                .doesNotContain("</script>&");
    }

    private Path translated(String format, String name, String... options) {
        Path file = folder.resolve(name);
        Sample.Answer answer = Sample.run(Stream.concat(
                        Stream.of("matchlock", "translate", THEORY, "--to", format, "-o", file), Stream.of(options))
                .toArray());
        assertThat(answer.code()).as(answer.err()).isZero();
        return file;
    }
}
