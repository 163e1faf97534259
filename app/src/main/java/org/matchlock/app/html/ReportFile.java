package org.matchlock.app.html;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.matchlock.syntax.source.InputException;

/** Checks where a report is to go, before the work that it tells of. */
public final class ReportFile {
    private ReportFile() {}

    /** The extension guards against a forgotten name, which would make the next argument the report. */
    public static Path checked(Path file, List<Path> inputs) {
        if (!file.toString().toLowerCase(Locale.ROOT).matches("(?s).*\\.html?")) {
            throw new InputException(file + ": the name of a report must end in .html");
        }
        if (inputs.stream()
                .anyMatch(input -> input.toAbsolutePath()
                        .normalize()
                        .equals(file.toAbsolutePath().normalize()))) {
            throw new InputException(file + ": this is an input, so it cannot also be the report");
        }
        return file;
    }

    static String title(List<Path> inputs) {
        return inputs.stream().map(input -> String.valueOf(input.getFileName())).collect(Collectors.joining(", "));
    }
}
