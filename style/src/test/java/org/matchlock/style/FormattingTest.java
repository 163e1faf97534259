package org.matchlock.style;

import static org.assertj.core.api.Assertions.assertThat;

import com.palantir.javaformat.java.Main;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** With {@code -Dformat=write} it rewrites the files instead. */
class FormattingTest {
    @Test
    void everyJavaFileIsFormatted() throws Exception {
        List<String> arguments = new ArrayList<>(List.of("--palantir", "--skip-reflowing-long-strings"));
        arguments.add("write".equals(System.getProperty("format")) ? "--replace" : "--dry-run");
        int options = arguments.size();
        Path root = Path.of("").toAbsolutePath().getParent();
        try (Stream<Path> files = Files.walk(root)) {
            files.filter(file -> file.toString().endsWith(".java")
                            && !root.relativize(file).toString().matches(".*\\btarget\\b[/\\\\].*"))
                    .forEach(file -> arguments.add(file.toString()));
        }
        StringWriter complaints = new StringWriter();
        PrintWriter output = new PrintWriter(complaints, true);

        int code = new Main(output, output, InputStream.nullInputStream()).format(arguments.toArray(String[]::new));

        assertThat(arguments).hasSizeGreaterThan(options);
        assertThat(complaints.toString())
                .as("files to fix with: mvn -pl style test -Dformat=write")
                .isEmpty();
        assertThat(code).isZero();
    }
}
