package org.matchlock.syntax.source;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SourceTest {
    private static final String TEXT = "theory Café\n  sort S\nend\n";

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
    void aByteOrderMarkNamesTheEncoding(String charset) {
        byte[] bytes = ("\uFEFF" + TEXT.replace("\n", "\r\n")).getBytes(Charset.forName(charset));
        assertThat(Source.decode("f", bytes).text()).isEqualTo(TEXT);
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "ISO-8859-1"})
    void encodingsAreToldWithoutAMark(String charset) {
        assertThat(Source.decode("f", TEXT.getBytes(Charset.forName(charset))).text())
                .isEqualTo(TEXT);
    }

    @Test
    void noBreakSpacesStayOnlyInStrings() {
        assertThat(Source.of("f", "a\u00A0\"b\\\"\u00A0\"\u00A0c").text()).isEqualTo("a \"b\\\"\u00A0\" c");
    }

    @Test
    void unreadableFilesAreExplained() throws IOException {
        Path blank = Files.writeString(folder.resolve("blank"), " \n");
        Path binary = Files.write(folder.resolve("binary"), new byte[] {1, 0, 0, 7, 9, 0, 0, 3});
        assertThatThrownBy(() -> Source.read(folder)).hasMessageContaining("is a folder");
        assertThatThrownBy(() -> Source.read(folder.resolve("none"))).hasMessageContaining("no such file");
        assertThatThrownBy(() -> Source.readNonEmpty(blank)).hasMessageContaining("is empty");
        assertThatThrownBy(() -> Source.read(binary)).hasMessageContaining("binary");
    }

    @Test
    void aMessageShowsItsLineWithACaret() {
        Source source = Source.of("f.mlt", TEXT);
        assertThat(source.error(14, 18, "bad\n  hint").render())
                .isEqualTo("f.mlt:2:3: bad\n    sort S\n    ^~~~\n  hint");
    }

    @Test
    void blankedTextIsQuotedAsWritten() {
        assertThat(Source.of("f", "ab").withText(" b").error(1, "bad").render()).contains("\n  ab\n");
    }

    @Test
    void typographyIsNamed() {
        Source source = Source.of("f", "“–\u200B");
        assertThat(source.unexpectedCharacter(0).message()).contains("typographic quote");
        assertThat(source.unexpectedCharacter(1).message()).contains("typographic dash");
        assertThat(source.unexpectedCharacter(2).message()).contains("U+200B");
    }

    @Test
    void messagesComeTogetherInOrder() {
        Source source = Source.of("f", TEXT);
        Diagnostics diagnostics = new Diagnostics();
        diagnostics.add(source.warning(14, 15, "second"));
        diagnostics.throwIfErrors();
        diagnostics.add(source.error(0, "first"));
        assertThatThrownBy(diagnostics::throwIfErrors).hasMessageMatching("(?s)f:1:1: first.*f:2:3: warning: second.*");
    }

    @Test
    void anAtomicWriteReplacesTheFileAndLeavesNothingElse() {
        Path file = folder.resolve("new/out.txt");
        AtomicFile.write(file, "old");
        AtomicFile.write(file, "new");
        assertThat(file).hasContent("new");
        assertThat(file.getParent().toFile().list()).containsExactly("out.txt");
        assertThatThrownBy(() -> AtomicFile.write(file.resolve("below"), "x")).hasMessageContaining("cannot write");
    }
}
