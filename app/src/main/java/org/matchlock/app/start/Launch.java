package org.matchlock.app.start;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.matchlock.app.cli.Main;
import org.matchlock.app.k.Kast;
import org.matchlock.app.k.Kompile;
import org.matchlock.app.k.Krun;
import org.matchlock.app.reach.Kprove;

/** The one main class of all commands, so that they share a start-up cache. The first argument names the command. */
public final class Launch {
    private Launch() {}

    public static void main(String[] arguments) {
        discardUnusableCache();
        String[] rest = Arrays.copyOfRange(arguments, 1, arguments.length);
        switch (arguments[0]) {
            case "kompile" -> Kompile.main(rest);
            case "krun" -> Krun.main(rest);
            case "kast" -> Kast.main(rest);
            case "kprove" -> Kprove.main(rest);
            default -> Main.main(rest);
        }
    }

    /** The JVM runs on without a stale or damaged cache. Once it is gone, the launcher makes a new one. */
    private static void discardUnusableCache() {
        String cache = System.getProperty("matchlock.start.cache");
        if (cache != null && !System.getProperty("java.vm.info", "").contains("sharing")) {
            try {
                Files.deleteIfExists(Path.of(cache));
            } catch (IOException readOnly) {
                // Start-up stays slower, and nothing else is lost.
            }
        }
    }
}
