package org.matchlock.machine.ltl;

import java.util.BitSet;
import java.util.function.IntFunction;

/**
 * The explored part of a system. States are completed in the order of their numbers, from the initial state 0. An edge
 * may lead to a state that is not complete yet.
 */
public final class Graph {
    /** The label of the loop that is added to a final state, so that it repeats forever. */
    public static final int STUTTER = -1;

    private static final BitSet NOBODY = new BitSet();

    private final Ints ends = new Ints();
    private final Ints valuations = new Ints();
    private final Ints targets = new Ints();
    private final Ints labels = new Ints();
    private final Numbering<BitSet> atomSets = new Numbering<>();
    private final IntFunction<BitSet> actors;

    /** A fair run lets each actor that stays able to take an edge take one. A label names the edge's actors. */
    public Graph(IntFunction<BitSet> actors) {
        this.actors = actors;
    }

    /** Adds an edge from the state that will be completed next. */
    public void addEdge(int target, int label) {
        targets.add(target);
        labels.add(label);
    }

    /** Completes the next state, in which the given atoms hold. */
    public void complete(BitSet atoms) {
        if (targets.size() == firstEdge(size())) {
            addEdge(size(), STUTTER);
        }
        ends.add(targets.size());
        valuations.add(atomSets.numberOf(atoms));
    }

    /** The number of complete states. */
    public int size() {
        return ends.size();
    }

    /** The edges of a state run from its first up to the first of the next state. */
    int firstEdge(int state) {
        return state == 0 ? 0 : ends.get(state - 1);
    }

    public int target(int edge) {
        return targets.get(edge);
    }

    public int label(int edge) {
        return labels.get(edge);
    }

    public boolean isFinal(int state) {
        return label(firstEdge(state)) == STUTTER;
    }

    BitSet atoms(int state) {
        return atomSets.get(valuations.get(state));
    }

    /** The actors that could move in the state but take no part in this edge of it. */
    BitSet passedOver(int state, int edge) {
        BitSet waiting = new BitSet();
        for (int other = firstEdge(state); other < firstEdge(state + 1); other++) {
            waiting.or(actorsOf(other));
        }
        waiting.andNot(actorsOf(edge));
        return waiting;
    }

    private BitSet actorsOf(int edge) {
        return label(edge) == STUTTER ? NOBODY : actors.apply(label(edge));
    }
}
