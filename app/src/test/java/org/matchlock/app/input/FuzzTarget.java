package org.matchlock.app.input;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.stream.Stream;
import org.matchlock.logic.Stacks;
import org.matchlock.syntax.source.InputException;
import org.matchlock.syntax.source.Source;

/** What Jazzer calls. An input's first byte chooses among the readers that {@code matchlock.fuzz.readers} matches. */
public final class FuzzTarget {
    static final String CHOICE = "matchlock.fuzz.readers";
    static final List<Reader> READERS = Stream.of(Reader.values())
            .filter(reader -> reader.name().matches(System.getProperty(CHOICE, ".*")))
            .toList();

    private static final ExecutorService DEEP = Executors.newSingleThreadExecutor(work -> Stacks.thread("fuzz", work));

    private FuzzTarget() {}

    public static void fuzzerTestOneInput(byte[] input) throws Throwable {
        if (input.length == 0) {
            return;
        }
        Reader reader = READERS.get((input[0] & 0xFF) % READERS.size());
        try {
            DEEP.submit(() -> reader.read(Source.decode("input", Arrays.copyOfRange(input, 1, input.length))))
                    .get();
        } catch (ExecutionException e) {
            if (!(e.getCause() instanceof InputException refusal)
                    || refusal.getMessage().isBlank()) {
                throw e.getCause();
            }
        }
    }
}
