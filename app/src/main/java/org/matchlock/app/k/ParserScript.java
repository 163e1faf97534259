package org.matchlock.app.k;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.matchlock.syntax.source.AtomicFile;
import org.matchlock.syntax.source.InputException;

/** Stands in for a parser that K generates: a script that prints the Kore of the file that it is given. */
final class ParserScript {
    private ParserScript() {}

    static void write(Path script, Path definition, String module, String sort) {
        List<String> classPath = new ArrayList<>();
        for (String entry : System.getProperty("java.class.path", "").split(File.pathSeparator, -1)) {
            classPath.add(Path.of(entry).toAbsolutePath().toString());
        }
        String java =
                Path.of(System.getProperty("java.home", ""), "bin", "java").toString();
        AtomicFile.write(
                script,
                "#!/bin/sh\nexec %s -cp %s %s --definition %s --module %s --sort %s --output kore --as-krun \"$@\"\n"
                        .formatted(
                                quoted(java),
                                quoted(String.join(":", classPath)),
                                Kast.class.getName(),
                                quoted(definition.toAbsolutePath().toString()),
                                quoted(module),
                                quoted(sort)));
        if (!script.toFile().setExecutable(true, false)) {
            throw new InputException(script + ": cannot make the file executable");
        }
    }

    private static String quoted(String word) {
        return "'" + word.replace("'", "'\\''") + "'";
    }
}
