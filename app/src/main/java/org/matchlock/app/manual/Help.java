package org.matchlock.app.manual;

import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.matchlock.app.cli.Programs;
import org.matchlock.app.cli.Streams;

/**
 * A command's {@code --help}, taken apart. A table row is indented, and two spaces part its term from its description.
 *
 * @param words the command, and its subcommand if it has one
 * @param notes the paragraphs after the table
 */
record Help(List<String> words, String synopsis, String summary, List<Row> rows, List<String> notes) {
    private static final Pattern ROW = Pattern.compile(" {1,6}(\\S.*?)(?: {2,}(.*))?");

    /** An option, an operand or a subcommand. */
    record Row(String term, String description) {}

    /** The help of each command, and of each subcommand of {@code matchlock}. */
    static List<Help> all() {
        List<Help> all = new ArrayList<>();
        for (String name : Programs.NAMES) {
            Help help = of(List.of(name));
            all.add(help);
            help.subcommands().forEach(row -> all.add(of(List.of(name, row.term))));
        }
        return all;
    }

    private static Help of(List<String> words) {
        ByteArrayOutputStream text = new ByteArrayOutputStream();
        PrintStream out = new PrintStream(text, true, StandardCharsets.UTF_8);
        List<String> line = Stream.concat(words.stream(), Stream.of("--help")).toList();
        if (Programs.run(line, new Streams(InputStream.nullInputStream(), out, System.err, false)) != 0) {
            throw new IllegalStateException(String.join(" ", line) + " failed");
        }
        return parse(words, text.toString(StandardCharsets.UTF_8));
    }

    static Help parse(List<String> words, String text) {
        // A deep indent continues the line before.
        Deque<String> lines = new ArrayDeque<>(text.replace("\r", "")
                .replaceAll("(?m)^( {1,6}\\S(?:(?!  ).)*)\\n {7,}", "$1  ")
                .replaceAll(" *\\n {7,}", " ")
                .lines()
                .toList());
        String synopsis = lines.removeFirst().replaceFirst("^Usage: ", "");
        StringBuilder before = new StringBuilder();
        StringBuilder after = new StringBuilder();
        List<Row> rows = new ArrayList<>();
        for (String line : lines) {
            Matcher row = ROW.matcher(line);
            if (row.matches()) {
                rows.add(new Row(row.group(1), Objects.requireNonNullElse(row.group(2), "")));
            } else {
                (rows.isEmpty() ? before : after).append(line).append('\n');
            }
        }
        return new Help(words, synopsis, String.join(" ", paragraphs(before)), rows, paragraphs(after));
    }

    private static List<String> paragraphs(StringBuilder text) {
        return Stream.of(text.toString().split("\\n\\n", -1))
                .map(paragraph -> paragraph.replaceAll("\\s+", " ").strip())
                .filter(paragraph -> !paragraph.isEmpty())
                .toList();
    }

    String program() {
        return words.getFirst();
    }

    /** The name of the man page, such as {@code matchlock-prove}. */
    String page() {
        return String.join("-", words);
    }

    List<Row> subcommands() {
        return words.equals(List.of("matchlock")) ? rows : List.of();
    }

    List<Flag> flags() {
        Map<String, Flag> flags = new LinkedHashMap<>();
        rows.forEach(row -> Flag.in(row).forEach(flag -> flags.putIfAbsent(flag.name(), flag)));
        flags.putIfAbsent("--help", new Flag("--help", "", "Print this help."));
        if (words.size() == 1) {
            flags.putIfAbsent("--version", new Flag("--version", "", "Print the version."));
        }
        return List.copyOf(flags.values());
    }
}
