package org.matchlock.machine.ltl;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Looks for a fair run of a graph that violates a formula, in the product of the graph with the automaton of the
 * formula's negation. The product is built breadth first, so that the run is short, and grows with the graph.
 */
public final class Product {
    final Graph graph;
    final Automaton automaton;

    private final List<int[]> nodesByObligations = new ArrayList<>();
    private final Ints states = new Ints();
    private final Ints obligations = new Ints();
    private final Ints parents = new Ints();
    private final Ints arrivals = new Ints();
    private Ints waiting = new Ints();
    private int expanded;

    public Product(Graph graph, Formula formula) {
        this.graph = graph;
        this.automaton = new Automaton(formula.negated());
        reach(0, Automaton.INITIAL, -1, -1);
    }

    /** Whether a violation may need a cycle, so that fairness matters. */
    public boolean needsCycles() {
        return automaton.needsCycles();
    }

    /** Whether the last search met no state beyond the graph, so that its answer is final. */
    public boolean isComplete() {
        return waiting.size() == 0;
    }

    /** A violation within the graph as it is now, or null. */
    public @Nullable Lasso findViolation() {
        Ints resumed = waiting;
        waiting = new Ints();
        for (int i = 0; i < resumed.size() || expanded < size(); i++) {
            int node = i < resumed.size() ? resumed.get(i) : expanded++;
            if (state(node) >= graph.size()) {
                waiting.add(node);
            } else if (!expand(node)) {
                return new Lasso(pathTo(node), List.of());
            }
        }
        return automaton.needsCycles() ? new Cycles(this).find() : null;
    }

    /** Gives false if the formula is already violated at the node. */
    private boolean expand(int node) {
        int state = state(node);
        for (Automaton.Move move : moves(node)) {
            if (move.next() == Automaton.SATISFIED) {
                return false;
            }
            for (int edge = graph.firstEdge(state); edge < graph.firstEdge(state + 1); edge++) {
                reach(graph.target(edge), move.next(), node, edge);
            }
        }
        return true;
    }

    private void reach(int state, int obligation, int parent, int edge) {
        while (nodesByObligations.size() <= obligation) {
            nodesByObligations.add(new int[0]);
        }
        int[] nodes = nodesByObligations.get(obligation);
        if (state >= nodes.length) {
            nodes = Arrays.copyOf(nodes, 2 * state + 1);
            nodesByObligations.set(obligation, nodes);
        }
        if (nodes[state] == 0) {
            states.add(state);
            obligations.add(obligation);
            parents.add(parent);
            arrivals.add(edge);
            nodes[state] = size();
        }
    }

    int size() {
        return states.size();
    }

    int state(int node) {
        return states.get(node);
    }

    /** None for a node whose state is not complete. */
    List<Automaton.Move> moves(int node) {
        return state(node) < graph.size()
                ? automaton.moves(obligations.get(node), graph.atoms(state(node)))
                : List.of();
    }

    /** The node that a move and an edge of an expanded node lead to. */
    int successor(Automaton.Move move, int edge) {
        return nodesByObligations.get(move.next())[graph.target(edge)] - 1;
    }

    List<Integer> pathTo(int node) {
        List<Integer> edges = new ArrayList<>();
        for (int at = node; at > 0; at = parents.get(at)) {
            edges.add(arrivals.get(at));
        }
        return List.copyOf(edges.reversed());
    }
}
