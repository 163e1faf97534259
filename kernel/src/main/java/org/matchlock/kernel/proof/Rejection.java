package org.matchlock.kernel.proof;

import java.util.List;
import org.matchlock.logic.Pattern;

/** Why the kernel does not accept a step, with the patterns at fault. */
public final class Rejection extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final transient List<Pattern> patterns;

    public Rejection(String reason, Pattern... patterns) {
        super(reason);
        this.patterns = List.of(patterns);
    }

    public static void unless(boolean condition, String reason, Pattern... patterns) {
        if (!condition) {
            throw new Rejection(reason, patterns);
        }
    }

    public String reason() {
        return String.valueOf(super.getMessage());
    }

    public List<Pattern> patterns() {
        return patterns;
    }

    @Override
    public String getMessage() {
        return patterns.isEmpty() ? reason() : reason() + ": " + patterns;
    }
}
