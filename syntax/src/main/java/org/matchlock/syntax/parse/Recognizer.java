package org.matchlock.syntax.parse;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.matchlock.syntax.grammar.Scanner;
import org.matchlock.syntax.grammar.Tokens;

/**
 * One run of Earley's algorithm (1970), with three departures.
 *
 * <ul>
 *   <li>Predicted items are never made: a position has a shared {@link Prediction}.
 *   <li>An argument allows a set of productions, so subsorts and priorities need no items.
 *   <li>An item is made only if the next token can continue it; see also {@link Followers}.
 * </ul>
 */
final class Recognizer {
    /** Below this many tokens, finishing an item is cheaper than asking whether that is of use. */
    private static final int LONG_SPAN = 24;

    private static final long SPARE_STEPS = 3_000_000;
    private static final long STEPS_PER_TOKEN = 40;
    private static final Item[] NO_ITEMS = {};

    private final Tables tables;
    private final Tokens tokens;
    private final Chart chart;
    private final ItemIndex index = new ItemIndex();
    private final List<Item> agenda = new ArrayList<>();
    private final List<Item> waiting = new ArrayList<>();
    private final List<Item> finishedEmpty = new ArrayList<>();
    private final List<Item> scanning = new ArrayList<>();
    private final List<Item> roots = new ArrayList<>();
    private @Nullable Followers followers;
    private Prediction predicted;
    private int position;
    private int token;
    private int serial;
    private long stepsLeft;

    Recognizer(Tables tables, Tokens tokens, Choice goal) {
        this.tables = tables;
        this.tokens = tokens;
        this.chart = new Chart(tables, goal, tokens.size());
        this.predicted = tables.nothing;
        this.stepsLeft = SPARE_STEPS + STEPS_PER_TOKEN * tokens.size();
    }

    /** The finished items that span the text. If there are none, it stops at {@link #position}. */
    List<Item> run() {
        fill(tokens.kind(0));
        while (!scanning.isEmpty() && !isExhausted()) {
            fill(tokens.kind(++position));
        }
        return roots;
    }

    /** The kinds of token that could stand at a position which {@link #run} can reach. */
    BitSet expectedAt(int stop) {
        for (; position < stop; position++) {
            fill(tokens.kind(position));
        }
        fill(tables.anyToken);
        BitSet kinds = new BitSet();
        for (Item item : scanning) {
            kinds.set(item.slot.expects);
        }
        kinds.set(Scanner.END, !roots.isEmpty());
        return kinds;
    }

    int position() {
        return position;
    }

    /** Whether the run was given up because the text has too many readings to hold in memory. */
    boolean isExhausted() {
        return stepsLeft < 0;
    }

    /** Makes all the items of the current position from those that passed the last token. */
    private void fill(int lookahead) {
        token = lookahead;
        predicted = tables.nothing;
        index.clear();
        waiting.clear();
        finishedEmpty.clear();
        for (int i = 0; i < scanning.size(); i++) {
            Item item = scanning.get(i);
            item.slot = item.slot.next;
            if (tables.canContinue(item.slot, token)) {
                agenda.add(item);
            }
        }
        scanning.clear();
        if (position == 0) {
            predict(chart.goal);
        }
        for (int i = 0; i < agenda.size() && !isExhausted(); i++) {
            process(agenda.get(i));
        }
        agenda.clear();
        chart.waiting[position] = waiting.toArray(NO_ITEMS);
        chart.predicted[position] = predicted;
        List<Slot> starters = tables.startingWith(token);
        for (int i = 0; i < starters.size(); i++) {
            if (predicted.has(starters.get(i).production)) {
                scanning.add(new Item(serial++, starters.get(i), position, null, null));
            }
        }
    }

    private void process(Item item) {
        switch (item.slot.expects) {
            case Slot.END -> finish(item);
            case Slot.ARGUMENT -> await(item);
            default -> scanning.add(item);
        }
    }

    private void await(Item item) {
        waiting.add(item);
        for (int i = 0; i < finishedEmpty.size(); i++) {
            offer(item, finishedEmpty.get(i));
        }
        predict(tables.choice(item.slot));
    }

    private void predict(Choice choice) {
        Prediction before = predicted;
        predicted = tables.union(before, tables.prediction(choice));
        if (predicted.equals(before)) {
            return;
        }
        for (int i = 0; i < finishedEmpty.size(); i++) {
            startParents(finishedEmpty.get(i), predicted, before);
        }
        for (int i = 0; i < tables.emptyProductions.size(); i++) {
            Slot slot = tables.emptyProductions.get(i);
            if (predicted.has(slot.production) && !before.has(slot.production)) {
                agenda.add(new Item(serial++, slot, position, null, null));
            }
        }
    }

    private void finish(Item item) {
        item.end = position;
        if (item.origin == position) {
            finishedEmpty.add(item);
            for (int i = 0; i < waiting.size(); i++) {
                offer(waiting.get(i), item);
            }
            startParents(item, predicted, tables.nothing);
        } else if (!isDeadEnd(item)) {
            for (Item parent : chart.waiting[item.origin]) {
                offer(parent, item);
            }
            startParents(item, chart.predicted[item.origin], tables.nothing);
        }
        boolean mayEnd = token == Scanner.END || token == tables.anyToken;
        if (mayEnd && item.origin == 0 && chart.goal.allows(item.slot.production)) {
            roots.add(item);
        }
    }

    private boolean isDeadEnd(Item item) {
        if (position - item.origin < LONG_SPAN || token == tables.anyToken) {
            return false;
        }
        if (followers == null) {
            followers = new Followers(chart);
        }
        return !followers.canFollow(item, token);
    }

    private void offer(Item parent, Item child) {
        if (tables.choice(parent.slot).allows(child.slot.production) && tables.canContinue(parent.slot.next, token)) {
            advance(parent.slot.next, parent.origin, parent, child);
        }
    }

    /** Starts the predicted productions that take the child as their first part. */
    private void startParents(Item child, Prediction candidates, Prediction except) {
        List<Slot> parents = tables.continuingWith(token);
        for (int i = 0; i < parents.size(); i++) {
            Slot first = parents.get(i);
            if (candidates.has(first.production)
                    && !except.has(first.production)
                    && tables.choice(first).allows(child.slot.production)) {
                advance(first.next, child.origin, null, child);
            }
        }
    }

    private void advance(Slot slot, int origin, @Nullable Item previous, Item child) {
        stepsLeft--;
        Item known = index.find(slot, origin);
        if (known == null) {
            Item item = new Item(serial++, slot, origin, previous, child);
            index.add(item);
            agenda.add(item);
        } else {
            Link link = new Link(previous, child);
            link.other = known.other;
            known.other = link;
        }
    }
}
