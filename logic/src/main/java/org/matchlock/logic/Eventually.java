package org.matchlock.logic;

import java.util.List;

/**
 * The states from which the theory's transitions reach the target, or go on for ever: along every path, or along some.
 * A reachability claim is {@code source -> Eventually(target)}.
 */
public record Eventually(boolean onAllPaths, Sort sort, Pattern target) implements Pattern {
    public Eventually {
        Structure.requireDefinite(sort);
        Structure.requireSort(target, sort);
    }

    @Override
    public List<Pattern> children() {
        return List.of(target);
    }

    @Override
    public Pattern withChildren(List<Pattern> children) {
        return new Eventually(onAllPaths, sort, children.get(0));
    }

    @Override
    public String toString() {
        return (onAllPaths ? "onAllPaths(" : "onOnePath(") + target + ")";
    }
}
