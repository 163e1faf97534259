package org.matchlock.app.archive;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What a page of the manual tells its reader to type.
 *
 * <p>A block whose fence has a second word, as in {@code k counter.k}, is a file of that name. An {@code sh} block has a
 * command a line. In a {@code console} block, each {@code $} line is a command, and the lines below it are its output,
 * where a line {@code ...} stands for any lines.
 */
record Page(Map<String, String> files, List<Command> commands) {
    private static final Pattern BLOCK = Pattern.compile("(?ms)^```(\\S*) ?(\\S*)\\n(.*?)^```$");

    /** These build, install or measure the project, or do not end by themselves. */
    private static final Pattern NOT_RUN = Pattern.compile(
            "(?m)^(\\$ )?(mvn|git|npm|java|unzip|(bash )?\\.ci/|(\\S*/)?(benchmarks|conformance)/)|--watch|matchlock lsp");

    private static final Pattern VERDICT_COMMENT = Pattern.compile("# (holds|violated|proved|refuted)$");

    /** A command, with the pattern of its output, which is null if the page shows none. */
    record Command(String line, Pattern output, boolean mayFail) {}

    static Page of(String markdown) {
        Page page = new Page(new LinkedHashMap<>(), new ArrayList<>());
        for (MatchResult block : BLOCK.matcher(markdown).results().toList()) {
            String text = block.group(3);
            if (!block.group(2).isEmpty()) {
                page.files.put(block.group(2), text);
            } else if (block.group(1).equals("sh") && !NOT_RUN.matcher(text).find()) {
                text.replace("\\\n", " ")
                        .lines()
                        .filter(line -> !line.isBlank())
                        .map(Page::typed)
                        .forEach(page.commands::add);
            } else if (block.group(1).equals("console")
                    && !NOT_RUN.matcher(text).find()) {
                Stream.of(text.replace("\\\n", " ").split("(?m)^\\$ ", -1))
                        .skip(1)
                        .map(Page::shown)
                        .forEach(page.commands::add);
            }
        }
        return page;
    }

    private static Command typed(String line) {
        Optional<String> verdict = VERDICT_COMMENT
                .matcher(line)
                .results()
                .map(match -> match.group(1))
                .findAny();
        return new Command(
                line,
                verdict.map(word -> Pattern.compile("(?s)(.*\\n)?" + word + ".*"))
                        .orElse(null),
                line.matches(".*# .*\\b(violated|refuted|unknown)\\b.*"));
    }

    private static Command shown(String session) {
        List<String> lines = session.lines().toList();
        String output = lines.stream()
                .skip(1)
                .filter(line -> !line.isBlank())
                .map(line -> line.strip().equals("...") ? "(?s:.*\\n)?" : Pattern.quote(steady(line)))
                .collect(Collectors.joining());
        return new Command(lines.getFirst(), Pattern.compile(output), true);
    }

    /** The lines without blanks at their ends, and without what differs between runs: times and the solver's values. */
    static String steady(String text) {
        return text.lines()
                .filter(line -> !line.isBlank())
                .map(line -> line.replaceAll("\\s*\\(?\\b[0-9.]+ m?s\\b\\)?", "")
                                .replaceAll("(it fails for|input:) .*", "$1")
                                .replaceAll("(?<== )-?[0-9]+$", "N")
                                .stripTrailing()
                        + "\n")
                .collect(Collectors.joining());
    }
}
