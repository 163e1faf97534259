package org.matchlock.syntax.grammar;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Thompson's automaton for an expression, made deterministic only where text leads it. */
final class Automaton {
    private static final int ACCEPT = 0;
    private static final int ASCII = 128;
    private static final int MAX_NODES = 200_000;

    /** Reads a character and goes to {@code next}, or with no test goes freely to either successor. */
    private static final class Node {
        final Expression.@Nullable Characters test;
        final int other;
        int next;

        Node(Expression.@Nullable Characters test, int next, int other) {
            this.test = test;
            this.next = next;
            this.other = other;
        }
    }

    /** A set of nodes. Its fields are final, so threads may read a transition without a lock. */
    static final class State {
        final boolean accepts;
        final boolean dead;
        private final BitSet nodes;
        private final @Nullable State[] onAscii = new State[ASCII];
        private final Map<Integer, State> onOthers = new HashMap<>(0);

        private State(BitSet nodes) {
            this.nodes = nodes;
            this.accepts = nodes.get(ACCEPT);
            this.dead = nodes.isEmpty();
        }
    }

    private final List<Node> nodes = new ArrayList<>();
    private final Map<BitSet, State> states = new HashMap<>();
    final State start;

    Automaton(Expression expression) {
        add(null, ACCEPT, ACCEPT);
        BitSet reached = new BitSet();
        close(compile(expression, ACCEPT), reached);
        start = new State(reached);
    }

    State step(State from, int c) {
        State known = c < ASCII ? from.onAscii[c] : null;
        return known != null ? known : discover(from, c);
    }

    /** Whether some prefix of the text in the range is accepted. */
    boolean acceptsPrefix(String text, int from, int to) {
        State state = start;
        int at = from;
        while (at < to && !state.accepts && !state.dead) {
            int c = text.codePointAt(at);
            at += Character.charCount(c);
            state = step(state, c);
        }
        return state.accepts;
    }

    private synchronized State discover(State from, int c) {
        State target = from.onOthers.get(c);
        if (target != null) {
            return target;
        }
        BitSet reached = new BitSet();
        for (int i = from.nodes.nextSetBit(0); i >= 0; i = from.nodes.nextSetBit(i + 1)) {
            Node node = nodes.get(i);
            if (node.test != null && node.test.contains(c)) {
                close(node.next, reached);
            }
        }
        target = states.get(reached);
        if (target == null) {
            target = new State(reached);
            states.put(reached, target);
        }
        if (c < ASCII) {
            from.onAscii[c] = target;
        } else {
            from.onOthers.put(c, target);
        }
        return target;
    }

    private void close(int index, BitSet reached) {
        if (!reached.get(index)) {
            reached.set(index);
            Node node = nodes.get(index);
            if (node.test == null) {
                close(node.next, reached);
                close(node.other, reached);
            }
        }
    }

    /** The node at which to match the expression and then go on at {@code next}. */
    private int compile(Expression expression, int next) {
        int entry = next;
        if (expression instanceof Expression.Characters test) {
            entry = add(test, next, next);
        } else if (expression instanceof Expression.Sequence sequence) {
            for (int i = sequence.parts().size() - 1; i >= 0; i--) {
                entry = compile(sequence.parts().get(i), entry);
            }
        } else if (expression instanceof Expression.Union union) {
            entry = compile(union.options().getFirst(), next);
            for (int i = 1; i < union.options().size(); i++) {
                entry = add(null, compile(union.options().get(i), next), entry);
            }
        } else if (expression instanceof Expression.Repeat repeat) {
            entry = compileRepeat(repeat, next);
        }
        return entry;
    }

    private int compileRepeat(Expression.Repeat repeat, int next) {
        int entry = next;
        if (repeat.max() == Expression.UNBOUNDED) {
            entry = add(null, next, next);
            Node loop = nodes.get(entry);
            loop.next = compile(repeat.body(), entry);
        }
        for (int i = repeat.min(); i < repeat.max(); i++) {
            entry = add(null, compile(repeat.body(), entry), next);
        }
        for (int i = 0; i < repeat.min(); i++) {
            entry = compile(repeat.body(), entry);
        }
        return entry;
    }

    private int add(Expression.@Nullable Characters test, int next, int other) {
        if (nodes.size() == MAX_NODES) {
            throw new IllegalArgumentException(
                    "the regular expression is too large once its repetitions are spelt out");
        }
        nodes.add(new Node(test, next, other));
        return nodes.size() - 1;
    }
}
