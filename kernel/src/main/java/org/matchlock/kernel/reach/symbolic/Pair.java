package org.matchlock.kernel.reach.symbolic;

import java.util.ArrayList;
import java.util.List;
import org.matchlock.logic.Pattern;

/** Two patterns that are to be equal. In unification, the left is in a rule's variables and the right in the state's. */
record Pair(Pattern left, Pattern right) {
    static List<Pair> zip(List<Pattern> lefts, List<Pattern> rights) {
        List<Pair> pairs = new ArrayList<>(lefts.size());
        for (int i = 0; i < lefts.size(); i++) {
            pairs.add(new Pair(lefts.get(i), rights.get(i)));
        }
        return pairs;
    }
}
