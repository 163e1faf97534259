package org.matchlock.machine.ltl;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Finds an accepting fair cycle in a product, by Tarjan's strongly connected components.
 *
 * <p>A step has <i>debts</i>: the {@code until} goals that it postpones, and the actors that could have moved instead. A
 * cycle is accepting and fair if no debt is common to all its steps, so a component has one just if no debt is common to
 * all the steps within it.
 */
final class Cycles {
    private record Step(int from, int edge, int to, Automaton.Move move) {}

    private final Product product;
    private final Graph graph;
    private final int[] order;
    private final int[] component;
    private final Ints open = new Ints();
    private int visited;
    private int entry = Integer.MAX_VALUE;

    Cycles(Product product) {
        this.product = product;
        this.graph = product.graph;
        this.order = new int[product.size()];
        this.component = new int[product.size()];
    }

    @Nullable
    Lasso find() {
        visit(0);
        return entry == Integer.MAX_VALUE ? null : new Lasso(product.pathTo(entry), cycle()).tightened();
    }

    /** Gives the earliest open node that is reachable from this one. */
    private int visit(int node) {
        order[node] = ++visited;
        open.add(node);
        int earliest = order[node];
        boolean onCycle = false;
        int state = product.state(node);
        for (Automaton.Move move : product.moves(node)) {
            for (int edge = graph.firstEdge(state); edge < graph.firstEdge(state + 1); edge++) {
                int next = product.successor(move, edge);
                int reached = order[next] == 0 ? visit(next) : order[next];
                if (component[next] == 0) {
                    earliest = Math.min(earliest, reached);
                    onCycle = true;
                }
            }
        }
        if (earliest == order[node]) {
            close(node, onCycle);
        }
        return earliest;
    }

    private void close(int root, boolean hasCycle) {
        List<Integer> members = new ArrayList<>();
        while (component[root] == 0) {
            members.add(open.removeLast());
            component[members.getLast()] = order[root];
        }
        if (hasCycle && Collections.min(members) < entry && hasNoCommonDebt(members)) {
            entry = Collections.min(members);
        }
    }

    private boolean hasNoCommonDebt(List<Integer> members) {
        BitSet common = null;
        for (int member : members) {
            for (Step step : stepsWithin(member)) {
                common = common == null ? debts(step) : common;
                common.and(debts(step));
                if (common.isEmpty()) {
                    return true;
                }
            }
        }
        return false;
    }

    private List<Step> stepsWithin(int node) {
        List<Step> steps = new ArrayList<>();
        int state = product.state(node);
        for (Automaton.Move move : product.moves(node)) {
            for (int edge = graph.firstEdge(state); edge < graph.firstEdge(state + 1); edge++) {
                int next = product.successor(move, edge);
                if (component[next] == component[node]) {
                    steps.add(new Step(node, edge, next, move));
                }
            }
        }
        return steps;
    }

    private BitSet debts(Step step) {
        BitSet debts = (BitSet) step.move().postponed().clone();
        int offset = product.automaton.formulaCount();
        graph.passedOver(product.state(step.from()), step.edge()).stream().forEach(actor -> debts.set(offset + actor));
        return debts;
    }

    /** The shortest cycle through the entry if that pays all debts, and otherwise a tour that pays one after another. */
    private List<Integer> cycle() {
        List<Step> tour = walk(entry, step -> step.to() == entry);
        BitSet owed = commonDebts(tour);
        if (!owed.isEmpty()) {
            tour = new ArrayList<>(tour.subList(0, 1));
            for (owed = commonDebts(tour); !owed.isEmpty(); owed = commonDebts(tour)) {
                BitSet unpaid = owed;
                tour.addAll(walk(tour.getLast().to(), step -> paysAny(step, unpaid)));
            }
            if (tour.getLast().to() != entry) {
                tour.addAll(walk(tour.getLast().to(), step -> step.to() == entry));
            }
        }
        return tour.stream().map(Step::edge).toList();
    }

    private boolean paysAny(Step step, BitSet owed) {
        BitSet paid = (BitSet) owed.clone();
        paid.andNot(debts(step));
        return !paid.isEmpty();
    }

    private BitSet commonDebts(List<Step> steps) {
        BitSet common = debts(steps.getFirst());
        for (Step step : steps) {
            common.and(debts(step));
        }
        return common;
    }

    /** A shortest walk within the component that ends with a wanted step, of which there must be one. */
    private List<Step> walk(int start, Predicate<Step> wanted) {
        Map<Integer, Step> arrivals = new HashMap<>();
        Deque<Integer> queue = new ArrayDeque<>(List.of(start));
        while (true) {
            for (Step step : stepsWithin(queue.remove())) {
                if (wanted.test(step)) {
                    List<Step> steps = new ArrayList<>();
                    for (Step back = step; back != null; back = arrivals.get(back.from())) {
                        steps.add(back);
                    }
                    return steps.reversed();
                }
                if (step.to() != start && arrivals.putIfAbsent(step.to(), step) == null) {
                    queue.add(step.to());
                }
            }
        }
    }
}
