package org.matchlock.logic.model;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.matchlock.logic.AnyVariable;
import org.matchlock.logic.Pattern;
import org.matchlock.logic.Sort;
import org.matchlock.logic.Symbol;
import org.matchlock.logic.Variable;
import org.matchlock.logic.theory.Inductive;
import org.matchlock.logic.theory.Theory;

/** The values of inductive symbols, found by iterating over just the calls that a question leads to. */
final class LeastSolutions {
    private static final int MOST_CALLS = 20_000;

    /** Evaluates a pattern at a sort, under a valuation. */
    interface Bodies {
        Set<Pattern> elements(Pattern pattern, Sort sort, Map<? extends AnyVariable, Pattern> valuation);
    }

    private record Call(Inductive definition, List<Pattern> elements) {}

    private record Iteration(Set<Symbol> group, Map<Call, Set<Pattern>> soFar) {}

    private final Theory theory;
    private final Bodies bodies;
    private final Map<Call, Set<Pattern>> solved = new HashMap<>();
    private final Deque<Iteration> running = new ArrayDeque<>();

    LeastSolutions(Theory theory, Bodies bodies) {
        this.theory = theory;
        this.bodies = bodies;
    }

    /** Empty for a symbol that is not inductive. */
    Set<Pattern> apply(Symbol symbol, List<Pattern> elements) {
        Inductive definition = theory.inductive(symbol).orElse(null);
        if (definition == null) {
            return Set.of();
        }
        Call call = new Call(definition, elements);
        Iteration current = running.peek();
        if (!solved.containsKey(call) && current != null && current.group.contains(symbol)) {
            return current.soFar.computeIfAbsent(call, _ -> Set.of());
        }
        if (!solved.containsKey(call)) {
            solve(call);
        }
        return solved.getOrDefault(call, Set.of());
    }

    private void solve(Call first) {
        Map<Call, Set<Pattern>> soFar = new LinkedHashMap<>(Map.of(first, Set.of()));
        running.push(new Iteration(theory.recursiveGroup(first.definition.symbol()), soFar));
        try {
            int calls = 0;
            for (boolean changed = true; changed; ) {
                List<Call> known = List.copyOf(soFar.keySet());
                changed = false;
                for (Call call : known.reversed()) {
                    Set<Pattern> value = body(call);
                    changed |= !value.equals(soFar.put(call, value));
                    calls += 1 + value.size();
                }
                changed |= soFar.size() > known.size();
                if (calls > MOST_CALLS) {
                    throw new Undecidable(
                            first.definition.symbol() + " does not settle within " + MOST_CALLS + " calls");
                }
            }
        } finally {
            running.pop();
        }
        solved.putAll(soFar);
    }

    private Set<Pattern> body(Call call) {
        Map<Variable, Pattern> valuation = new HashMap<>();
        for (Variable parameter : call.definition.parameters()) {
            valuation.put(parameter, call.elements.get(valuation.size()));
        }
        return bodies.elements(call.definition.body(), call.definition.symbol().resultSort(), valuation);
    }
}
