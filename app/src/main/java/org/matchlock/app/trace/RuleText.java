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
    private static final int MOST_LINES = 14;

    private final Map<String, List<String>> files = new HashMap<>();

    /** The rule's label, or else its kind. */
    public static String name(RewriteRule rule) {
        if (!rule.label().isEmpty()) {
            return rule.label();
        }
        return rule.attributes().has("heat") ? "heating" : rule.attributes().has("cool") ? "cooling" : "rule";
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
        int first = location.line() - 1;
        if (first < 0 || first >= lines.size()) {
            return "";
        }
        // A sentence is located at its body, which may start on the line below its label.
        int start = first > 0 && lines.get(first - 1).matches("\\s*(rule|claim|context)(\\s*\\[[^]]*]\\s*:)?\\s*")
                ? first - 1
                : first;
        int end = first + 1;
        while (end < Math.min(lines.size(), start + MOST_LINES) && continues(lines.get(start), lines.get(end))) {
            end++;
        }
        return String.join("\n", lines.subList(start, end)).stripIndent();
    }

    private static boolean continues(String first, String line) {
        return !line.isBlank() && indentation(line) > indentation(first) && !line.matches("\\s*[|>] .*");
    }

    private static int indentation(String line) {
        return line.length() - line.stripLeading().length();
    }
}
