package org.matchlock.app.trace;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.matchlock.logic.Location;
import org.matchlock.logic.rewriting.RewriteRule;
import org.matchlock.syntax.source.InputException;
import org.matchlock.syntax.source.Source;

/** Names rules and quotes them from their files. */
public final class RuleText {
    private static final int MOST_LINES = 30;

    private final Map<String, List<String>> files = new HashMap<>();

    /** The rule's label without its module, or else its kind. */
    public static String name(RewriteRule rule) {
        String label = rule.label().substring(rule.label().indexOf('.') + 1);
        for (String kind : List.of("heat", "cool")) {
            // The label that strictness makes up is for machines.
            if (rule.attributes().has(kind) && (label.isEmpty() || label.endsWith("-" + kind))) {
                return kind + "ing";
            }
        }
        return label.isEmpty() ? "rule" : label;
    }

    /** The file's name without its folders, and the line. Empty for what no user wrote. */
    public static String place(Location location) {
        return location.file().isEmpty() ? "" : location.file().replaceFirst(".*[/\\\\]", "") + ":" + location.line();
    }

    public static String nameAndPlace(RewriteRule rule) {
        return name(rule) + (rule.location().file().isEmpty() ? "" : " (" + place(rule.location()) + ")");
    }

    /** The lines of a file, or none if it is bundled or can no longer be read. */
    public List<String> lines(String file) {
        return files.computeIfAbsent(file, _ -> {
            try {
                return Files.isRegularFile(Path.of(file))
                        ? Source.read(Path.of(file)).text().lines().toList()
                        : List.of();
            } catch (InputException | java.nio.file.InvalidPathException _) {
                return List.of();
            }
        });
    }

    /** The sentence that starts on the location's line, without its indentation. */
    public String excerpt(Location location) {
        List<String> lines = lines(location.file());
        if (location.line() < 1 || location.line() > lines.size()) {
            return "";
        }
        List<String> sentence = lines.subList(firstLine(location) - 1, lastLine(location));
        String shown = String.join("\n", sentence.subList(0, Math.min(MOST_LINES, sentence.size())))
                .stripIndent();
        return sentence.size() > MOST_LINES ? shown + "\n  ..." : shown;
    }

    /** Whether the sentence at the location has a part on this line. */
    public boolean covers(Location location, int line) {
        boolean isReadable = location.line() >= 1
                && location.line() <= lines(location.file()).size();
        return isReadable ? firstLine(location) <= line && line <= lastLine(location) : location.line() == line;
    }

    /** A sentence may be located at its body, on the line below its label. */
    private int firstLine(Location location) {
        int line = location.line();
        return line > 1
                        && lines(location.file())
                                .get(line - 2)
                                .matches("\\s*(rule|claim|context)(\\s*\\[[^]]*]\\s*:)?\\s*")
                ? line - 1
                : line;
    }

    private int lastLine(Location location) {
        List<String> lines = lines(location.file());
        String first = lines.get(firstLine(location) - 1);
        int last = location.line();
        while (last < lines.size() && continues(first, lines.get(last))) {
            last++;
        }
        return last;
    }

    private static boolean continues(String first, String line) {
        return !line.isBlank() && indentation(line) > indentation(first) && !line.matches("\\s*[|>] .*");
    }

    private static int indentation(String line) {
        return line.length() - line.stripLeading().length();
    }
}
