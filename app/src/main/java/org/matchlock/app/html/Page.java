package org.matchlock.app.html;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.matchlock.app.report.ClaimReport;

/**
 * The data of a report, which becomes the JSON that the page's scripts read. What recurs from step to step is kept once, in
 * the tables here, and referred to by position.
 */
record Page(
        int version,
        String title,
        List<Item> items,
        List<String> texts,
        List<Rule> rules,
        List<Box> boxes,
        List<Program> programs) {
    static final int VERSION = 1;

    /** A claim, a formula or a search. The heap lists boxes. */
    record Item(
            String name,
            String verdict,
            String subtitle,
            String reason,
            String statement,
            List<ClaimReport.Detail> details,
            List<Table> tables,
            List<Integer> heap,
            List<Graph> graphs) {}

    /** The first entry of each row is its heading. */
    record Table(String title, List<String> head, List<List<String>> rows) {}

    /**
     * States and the steps between them. The first state is the root.
     *
     * @param route the steps of the run that the reader should see first
     * @param loop the position in the route from which it repeats forever, or -1
     */
    record Graph(
            String title,
            Shape shape,
            String note,
            List<Vertex> states,
            List<Edge> steps,
            List<Integer> route,
            int loop) {}

    /** What a graph's states and steps are. */
    enum Shape {
        /** The branches of an execution. */
        TREE,
        /** One execution, which needs no drawing. */
        RUN,
        /** The states of a search. */
        GRAPH,
        /** Conclusions, each followed by its premises. */
        DERIVATION
    }

    /**
     * A state, told by how it differs from the one that it was first reached from.
     *
     * @param by the step that first reached it, or -1
     */
    record Vertex(
            int by,
            List<Splice> changes,
            @Nullable Mark mark,
            @Nullable Line line) {}

    /** Replaces some pieces of a cell. A cell without pieces is absent. */
    record Splice(String cell, String separator, int start, int removed, List<Integer> added) {}

    /** A word on a state, such as why a branch ends there. */
    record Mark(String text, Tone tone) {}

    /** The colour of a mark. */
    enum Tone {
        GOOD,
        BAD,
        OPEN,
        PLAIN
    }

    /** The condition is empty if the step has none. */
    record Edge(int from, int to, int rule, String condition) {}

    record Rule(String name, String place, String source) {}

    /**
     * A part of a heap. A field that reads the same as a box's address points to that box.
     *
     * @param title the name of a variable or an abstraction
     */
    record Box(Kind kind, String title, String address, List<String> fields) {}

    /** What a box stands for. */
    enum Kind {
        NAME,
        NODE,
        REGION
    }

    record Program(String name, List<String> lines) {}

    record Line(int program, int number) {}
}
