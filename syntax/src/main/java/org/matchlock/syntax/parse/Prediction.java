package org.matchlock.syntax.parse;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** The productions that may start at a position. It stands for all of Earley's predicted items. */
final class Prediction {
    final long[] productions;

    /** Remembers {@link Tables#union}. */
    final Map<Prediction, Prediction> unions = new ConcurrentHashMap<>();

    Prediction(long[] productions) {
        this.productions = productions;
    }

    boolean has(int production) {
        return Bits.has(productions, production);
    }
}
