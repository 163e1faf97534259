package org.matchlock.logic.model;

import java.util.LinkedHashSet;
import java.util.Set;
import org.matchlock.logic.Pattern;

/** A set of elements of one sort: those listed, or all but those listed. */
public record Extent(Set<Pattern> listed, boolean complemented) {
    public static final Extent NONE = new Extent(Set.of(), false);
    public static final Extent ALL = new Extent(Set.of(), true);

    public static Extent of(Set<Pattern> elements) {
        return new Extent(elements, false);
    }

    static Extent of(boolean holds) {
        return holds ? ALL : NONE;
    }

    public boolean contains(Pattern element) {
        return listed.contains(element) != complemented;
    }

    /** Whether it is empty whatever the carrier is. */
    boolean isNone() {
        return !complemented && listed.isEmpty();
    }

    public Extent complement() {
        return new Extent(listed, !complemented);
    }

    Extent intersection(Extent other) {
        if (complemented && !other.complemented) {
            return other.intersection(this);
        }
        if (other.complemented && other.listed.isEmpty()) {
            return this;
        }
        Set<Pattern> result = new LinkedHashSet<>(listed);
        if (complemented) {
            result.addAll(other.listed);
        } else {
            result.removeIf(element -> !other.contains(element));
        }
        return new Extent(result, complemented);
    }

    Extent union(Extent other) {
        return complement().intersection(other.complement()).complement();
    }
}
