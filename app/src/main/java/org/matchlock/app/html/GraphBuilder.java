package org.matchlock.app.html;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.matchlock.app.trace.Cells;
import org.matchlock.app.trace.StateText;
import org.matchlock.kernel.reach.symbolic.State;
import org.matchlock.logic.Location;
import org.matchlock.logic.Pattern;
import org.matchlock.logic.Value;

/** Builds one graph. It stores each state as its difference from the state that it was first reached from. */
final class GraphBuilder {
    /** The cells that the scripts treat apart. No cell of a definition can have these names. */
    static final String FACTS = "#facts";

    private static final String HEAP = "#heap";

    /** A state as the positions of its pieces in the page's tables. */
    record Snapshot(Map<String, Pieces> cells, Page.@Nullable Line line) {}

    record Pieces(List<Integer> numbers, String separator) {
        static final Pieces NONE = new Pieces(List.of(), "");
    }

    private final PageBuilder page;

    private final StateText text;
    private final HeapPicture heaps;
    private final IdentityHashMap<Cells.Content, Pieces> numbered = new IdentityHashMap<>();
    private final List<Snapshot> snapshots = new ArrayList<>();
    private final List<Page.Vertex> states = new ArrayList<>();
    private final List<Page.Edge> steps = new ArrayList<>();

    GraphBuilder(PageBuilder page, StateText text) {
        this.page = page;

        this.text = text;
        this.heaps = new HeapPicture(text.cells());
    }

    Snapshot of(Pattern configuration) {
        return of(text.cells().patterns(configuration), List.of(), Location.NONE);
    }

    Snapshot of(State state) {
        boolean hasTerm = !state.term().equals(Value.TRUE);
        return of(hasTerm ? text.patterns(state) : Map.of(), text.facts(state), Location.NONE);
    }

    Snapshot ofConclusion(Pattern conclusion) {
        return new Snapshot(
                Map.of(
                        "conclusion",
                        new Pieces(List.of(page.texts.add(text.cells().text(conclusion))), "")),
                null);
    }

    Snapshot of(Map<String, Pattern> patterns, List<String> facts, Location place) {
        Map<String, Pieces> cells = new LinkedHashMap<>();
        text.cells()
                .contents(patterns)
                .forEach((name, content) -> cells.put(
                        name,
                        numbered.computeIfAbsent(
                                content, _ -> new Pieces(page.texts.addAll(content.pieces()), content.separator()))));
        cells.put(FACTS, new Pieces(page.texts.addAll(facts), ""));
        cells.put(HEAP, new Pieces(page.boxes.addAll(heaps.boxes(patterns)), ""));
        return new Snapshot(cells, page.line(place));
    }

    int addRoot(Snapshot state) {
        return add(-1, Map.of(), state);
    }

    /** Adds a state with the step that leads to it, and gives the state's number. */
    int addChild(int parent, int rule, String condition, Snapshot state) {
        return add(addStep(parent, states.size(), rule, condition), snapshots.get(parent).cells, state);
    }

    int addStep(int from, int to, int rule, String condition) {
        steps.add(new Page.Edge(from, to, rule, condition));
        return steps.size() - 1;
    }

    private int add(int by, Map<String, Pieces> before, Snapshot state) {
        Set<String> names = new LinkedHashSet<>(state.cells.keySet());
        names.addAll(before.keySet());
        List<Page.Splice> changes = new ArrayList<>();
        for (String name : names) {
            List<Integer> old = before.getOrDefault(name, Pieces.NONE).numbers;
            Pieces now = state.cells.getOrDefault(name, Pieces.NONE);
            if (!old.equals(now.numbers)) {
                changes.add(splice(name, old, now));
            }
        }
        snapshots.add(state);
        states.add(new Page.Vertex(by, changes, null, state.line));
        return states.size() - 1;
    }

    private static Page.Splice splice(String name, List<Integer> old, Pieces pieces) {
        List<Integer> now = pieces.numbers;
        int shorter = Math.min(old.size(), now.size());
        int front = 0;
        while (front < shorter && old.get(front).equals(now.get(front))) {
            front++;
        }
        int back = 0;
        while (front + back < shorter && old.get(old.size() - 1 - back).equals(now.get(now.size() - 1 - back))) {
            back++;
        }
        return new Page.Splice(
                name, pieces.separator, front, old.size() - front - back, now.subList(front, now.size() - back));
    }

    void mark(int state, String word, Page.Tone tone) {
        Page.Vertex vertex = states.get(state);
        states.set(state, new Page.Vertex(vertex.by(), vertex.changes(), new Page.Mark(word, tone), vertex.line()));
    }

    int size() {
        return states.size();
    }

    /** The step by which the state was first reached. */
    int arrival(int state) {
        return states.get(state).by();
    }

    /** The steps by which the state was first reached, from the root on. */
    List<Integer> routeTo(int state) {
        List<Integer> route = new ArrayList<>();
        for (int step = arrival(state);
                step >= 0;
                step = arrival(steps.get(step).from())) {
            route.add(step);
        }
        return route.reversed();
    }

    Page.Graph build(String title, Page.Shape shape, String note, List<Integer> route, int loop) {
        return new Page.Graph(title, shape, note, states, steps, route, loop);
    }
}
