package org.matchlock.logic;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;

/** The strongly connected components of a graph, by Tarjan's algorithm. */
public final class Components<T> {
    private final Function<T, ? extends Collection<T>> successors;
    private final Map<T, Integer> order = new HashMap<>();
    private final Deque<T> open = new ArrayDeque<>();
    private final List<Set<T>> found = new ArrayList<>();

    private Components(Function<T, ? extends Collection<T>> successors) {
        this.successors = successors;
    }

    /** The components of all that the roots reach, each after those that it reaches. */
    public static <T> List<Set<T>> of(Collection<T> roots, Function<T, ? extends Collection<T>> successors) {
        Components<T> components = new Components<>(successors);
        roots.forEach(components::visit);
        return components.found;
    }

    /** The earliest open node that this one reaches. */
    private int visit(T node) {
        int own = order.size();
        Integer seen = order.putIfAbsent(node, own);
        if (seen != null) {
            return seen;
        }
        open.push(node);
        int earliest = own;
        for (T next : successors.apply(node)) {
            earliest = Math.min(earliest, visit(next));
        }
        if (earliest < own) {
            return earliest;
        }
        Set<T> component = new LinkedHashSet<>();
        while (!component.contains(node)) {
            order.put(open.peek(), Integer.MAX_VALUE);
            component.add(open.pop());
        }
        found.add(component);
        return Integer.MAX_VALUE;
    }
}
