package org.matchlock.app.archive;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.matchlock.syntax.source.AtomicFile;
import org.matchlock.syntax.source.Source;

/** Follows each page of the manual in a real shell, so that it stays true. */
class ManualIT {
    private static final String END = "@@ exit ";

    private final Path folder = Installation.newFolder();

    static List<String> pages() throws IOException {
        try (Stream<Path> docs = Files.list(Installation.CHECKOUT.resolve("docs"))) {
            return Stream.concat(
                            Stream.of("README.md"),
                            docs.map(page -> "docs/" + page.getFileName()).sorted())
                    .filter(page -> page.endsWith(".md") && Files.exists(Installation.CHECKOUT.resolve(page)))
                    .toList();
        }
    }

    static List<String> pagesWithCommands() throws IOException {
        return pages().stream()
                .filter(name -> !Page.of(text(name)).commands().isEmpty())
                .toList();
    }

    @ParameterizedTest
    @MethodSource("pagesWithCommands")
    void eachCommandDoesWhatIsShown(String name) {
        Page page = Page.of(text(name));
        page.files().forEach((file, text) -> AtomicFile.write(folder.resolve(file), text));
        StringBuilder script = new StringBuilder(
                "cp -R \"$INSTALLED/examples\" .; chmod -R u+w examples; ln -s \"$INSTALLED/bin\" .\n");
        page.commands().forEach(command -> script.append(command.line()).append("\necho \"" + END + "$?\"\n"));

        String output = Installation.run(folder, script.toString()).text();

        List<MatchResult> runs = java.util.regex.Pattern.compile("(?s)(.*?)" + END + "(\\d+)\\n")
                .matcher(output)
                .results()
                .toList();
        assertThat(runs).as(output).hasSameSizeAs(page.commands());
        for (int i = 0; i < runs.size(); i++) {
            Page.Command command = page.commands().get(i);
            String printed = runs.get(i).group(1);
            assertThat(Integer.parseInt(runs.get(i).group(2)))
                    .as("the exit code of %s in %s, after%n%s", command.line(), name, printed)
                    .isLessThanOrEqualTo(command.mayFail() ? 1 : 0);
            if (command.output() != null) {
                assertThat(Page.steady(printed))
                        .as("%s in %s", command.line(), name)
                        .matches(command.output());
            }
        }
    }

    @Test
    void eachLinkLeadsToAFile() throws IOException {
        List<Path> targets = new ArrayList<>();
        for (String name : pages()) {
            java.util.regex.Pattern.compile("\\]\\(([\\w./-]+)(#[\\w-]*)?\\)")
                    .matcher(text(name).replaceAll("(?s)```.*?```|`[^`]*`", ""))
                    .results()
                    .forEach(link ->
                            targets.add(Installation.CHECKOUT.resolve(name).resolveSibling(link.group(1))));
        }
        assertThat(targets).isNotEmpty();
        assertThat(targets.stream().filter(Files::notExists)).isEmpty();
    }

    private static String text(String page) {
        return Source.read(Installation.CHECKOUT.resolve(page)).text();
    }
}
