package org.matchlock.app.cli;

import java.util.List;
import org.matchlock.app.k.Kast;
import org.matchlock.app.k.Kompile;
import org.matchlock.app.k.Krun;
import org.matchlock.app.reach.Kprove;

/** The five commands, for callers that run them in this process. */
public final class Programs {
    public static final List<String> NAMES = List.of("matchlock", "kompile", "krun", "kprove", "kast");

    private Programs() {}

    /** Runs a command line whose first word is one of the {@link #NAMES}, and returns its exit code. */
    public static int run(List<String> words, Streams streams) {
        List<String> arguments = words.subList(1, words.size());
        return switch (words.getFirst()) {
            case "matchlock" -> Main.run(arguments, streams);
            case "kompile" -> Main.execute(new Kompile(), arguments, streams);
            case "krun" -> Main.execute(new Krun(), arguments, streams);
            case "kprove" -> Main.execute(new Kprove(), arguments, streams);
            case "kast" -> Main.execute(new Kast(), arguments, streams);
            default -> throw new IllegalArgumentException("there is no command " + words.getFirst());
        };
    }
}
