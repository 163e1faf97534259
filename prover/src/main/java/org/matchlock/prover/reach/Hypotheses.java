package org.matchlock.prover.reach;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.matchlock.logic.Binder;
import org.matchlock.logic.In;
import org.matchlock.logic.Pattern;
import org.matchlock.logic.Patterns;
import org.matchlock.logic.Symbol;
import org.matchlock.logic.Variables;

/** Chooses the facts of a state that are worth giving to the solver. */
final class Hypotheses {
    private Hypotheses() {}

    /** Whether the predicate needs no quantifier and no theory of collections, so that the solver answers at once either way. */
    static boolean isLight(Pattern predicate) {
        return !predicate.contains(part -> part instanceof Binder
                || part instanceof In
                || part.sort().domain().isCollection());
    }

    static List<Pattern> light(Collection<Pattern> facts) {
        List<Pattern> light = new ArrayList<>(facts);
        light.removeIf(fact -> !isLight(fact));
        return light;
    }

    /** The facts that the node has and its parent has not. */
    static List<Pattern> news(Node node) {
        List<Pattern> news = new ArrayList<>(node.state().facts().all());
        if (node.parent != null) {
            news.removeAll(node.parent.state().facts().all());
        }
        return news;
    }

    /** The facts that are linked to one of the seeds by a chain of shared variables and uninterpreted functions. */
    static List<Pattern> connected(Collection<Pattern> facts, Collection<Pattern> seeds) {
        Set<Object> reached = new HashSet<>();
        seeds.forEach(seed -> reached.addAll(unknowns(seed)));
        Map<Pattern, Set<Object>> outside = new LinkedHashMap<>();
        facts.forEach(fact -> outside.put(fact, unknowns(fact)));
        boolean grew = true;
        while (grew) {
            grew = outside.values().removeIf(names -> {
                boolean linked = names.isEmpty() || !Collections.disjoint(reached, names);
                if (linked) {
                    reached.addAll(names);
                }
                return linked;
            });
        }
        List<Pattern> inside = new ArrayList<>(facts);
        inside.removeAll(outside.keySet());
        return inside;
    }

    private static Set<Object> unknowns(Pattern pattern) {
        Set<Object> names = new HashSet<>(Variables.free(pattern));
        names.addAll(functions(pattern));
        return names;
    }

    /** The symbols that mean nothing to the solver. */
    static Set<Symbol> functions(Pattern pattern) {
        Set<Symbol> symbols = Patterns.symbols(pattern);
        symbols.removeIf(symbol -> symbol.operation() != null
                || symbol.kind() == Symbol.Kind.CONSTRUCTOR
                || symbol.kind() == Symbol.Kind.INJECTION);
        return symbols;
    }
}
