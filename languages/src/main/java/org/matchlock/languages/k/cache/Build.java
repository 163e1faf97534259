package org.matchlock.languages.k.cache;

import java.io.File;
import java.net.URISyntaxException;
import java.security.CodeSource;
import org.matchlock.syntax.source.Source;

/** Tells one build of Matchlock from another, since only the build that made a parse may trust it. */
public final class Build {
    /** Never the same twice if the program's own files cannot be examined. */
    public static final long IDENTITY = 31 * stamp(Build.class) + stamp(Source.class);

    private Build() {}

    private static long stamp(Class<?> member) {
        CodeSource origin = member.getProtectionDomain().getCodeSource();
        try {
            return origin == null
                    ? System.nanoTime()
                    : stamp(new File(origin.getLocation().toURI()));
        } catch (URISyntaxException | IllegalArgumentException _) {
            return System.nanoTime();
        }
    }

    /** A hash of the size and time of a jar, or of every file in a folder of classes. */
    private static long stamp(File file) {
        File[] entries = file.listFiles();
        if (entries == null) {
            return file.lastModified() * 1_000_003 + file.length();
        }
        long sum = 0;
        for (File entry : entries) {
            sum += stamp(entry);
        }
        return sum;
    }
}
