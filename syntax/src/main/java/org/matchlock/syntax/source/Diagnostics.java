package org.matchlock.syntax.source;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.matchlock.logic.Location;

/** Collects messages, so that one run reports all that is wrong. Safe for concurrent use. */
public final class Diagnostics {
    private final Set<Diagnostic> messages = new LinkedHashSet<>();
    private boolean hasErrors;

    public synchronized void add(Diagnostic diagnostic) {
        messages.add(diagnostic);
        hasErrors |= diagnostic.isError();
    }

    public void addAll(InputException failure) {
        for (Diagnostic diagnostic : failure.diagnostics()) {
            add(diagnostic);
        }
    }

    public synchronized boolean hasErrors() {
        return hasErrors;
    }

    /** Every message once: by file in the order first mentioned, then by position. */
    public synchronized List<Diagnostic> all() {
        if (messages.isEmpty()) {
            return List.of();
        }
        Map<String, List<Diagnostic>> byFile = new LinkedHashMap<>();
        for (Diagnostic message : messages) {
            Location at = message.location();
            byFile.computeIfAbsent(at == null ? "" : at.file(), _ -> new ArrayList<>())
                    .add(message);
        }
        return byFile.values().stream()
                .flatMap(inFile -> inFile.stream().sorted(Comparator.comparingLong(Diagnostics::position)))
                .toList();
    }

    public List<Diagnostic> warnings() {
        return all().stream().filter(message -> !message.isError()).toList();
    }

    /** Throws all the messages, warnings included, if any is an error. */
    public void throwIfErrors() {
        if (hasErrors()) {
            throw new InputException(all());
        }
    }

    private static long position(Diagnostic message) {
        Location at = message.location();
        return at == null ? 0 : ((long) at.line() << 32) + at.column();
    }
}
