package org.matchlock.machine.ltl;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** A run as edges of a graph: a prefix, and a cycle that repeats forever. With no cycle, any continuation will do. */
public record Lasso(List<Integer> prefix, List<Integer> cycle) {
    /** The same run with the cycle entered as early as possible. */
    Lasso tightened() {
        List<Integer> stem = new ArrayList<>(prefix);
        List<Integer> loop = new ArrayList<>(cycle);
        while (!stem.isEmpty() && !loop.isEmpty() && stem.getLast().equals(loop.getLast())) {
            stem.removeLast();
            Collections.rotate(loop, 1);
        }
        return new Lasso(stem, loop);
    }
}
