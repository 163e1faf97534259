package org.matchlock.app.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.HashMap;
import java.util.Map;
import org.matchlock.logic.Deadline;

/** Waits for a file to be saved. It polls, which also works where editors replace files and on network disks. */
final class Watch {
    private static final long POLL_MILLIS = 150;

    private final Map<Path, String> stamps = new HashMap<>();

    /** Notes how a file is now, unless it is already watched. */
    void add(Path file) {
        stamps.computeIfAbsent(file, Watch::stamp);
    }

    /** Returns once a file differs from how it was noted, or false if the deadline passes first. */
    boolean awaitChange(Deadline deadline) {
        try {
            while (!deadline.hasPassed()) {
                boolean changed = stamps.entrySet().stream()
                        .anyMatch(noted -> !noted.getValue().equals(stamp(noted.getKey())));
                // After a change, this pause lets the editor finish writing.
                Thread.sleep(POLL_MILLIS);
                if (changed) {
                    stamps.replaceAll((file, _) -> stamp(file));
                    return true;
                }
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        return false;
    }

    private static String stamp(Path file) {
        try {
            BasicFileAttributes attributes = Files.readAttributes(file, BasicFileAttributes.class);
            return attributes.lastModifiedTime() + " " + attributes.size();
        } catch (IOException e) {
            return "missing";
        }
    }
}
