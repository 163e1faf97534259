package org.matchlock.logic.theory;

import org.matchlock.logic.Location;
import org.matchlock.logic.Pattern;

/** A pattern that is valid by assumption. A trusted one is a lemma that was assumed instead of proved. */
public record Axiom(String name, Pattern pattern, boolean trusted, Location location) {
    public static Axiom of(String name, Pattern pattern) {
        return new Axiom(name, pattern, false, Location.NONE);
    }
}
