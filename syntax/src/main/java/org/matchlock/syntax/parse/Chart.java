package org.matchlock.syntax.parse;

/** What each passed position waits for: its unfinished items and its predicted productions. */
final class Chart {
    final Tables tables;
    final Choice goal;
    final Item[][] waiting;
    final Prediction[] predicted;

    Chart(Tables tables, Choice goal, int positions) {
        this.tables = tables;
        this.goal = goal;
        this.waiting = new Item[positions][];
        this.predicted = new Prediction[positions];
    }
}
