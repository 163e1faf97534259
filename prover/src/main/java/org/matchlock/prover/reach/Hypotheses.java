package org.matchlock.prover.reach;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.matchlock.kernel.reach.symbolic.State;
import org.matchlock.logic.Application;
import org.matchlock.logic.Binder;
import org.matchlock.logic.Domain;
import org.matchlock.logic.Equals;
import org.matchlock.logic.In;
import org.matchlock.logic.Not;
import org.matchlock.logic.Pattern;
import org.matchlock.logic.Patterns;
import org.matchlock.logic.Symbol;
import org.matchlock.logic.Variable;
import org.matchlock.logic.Variables;

/** Chooses the facts of a state that are worth giving to the solver. */
final class Hypotheses {
    private static final int FEW_SHAPES = 3;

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

    /** Whether the fact only says that something unknown does not have the form that a rule asks for. */
    private static boolean excludesAShape(Pattern fact) {
        return fact instanceof Not
                && fact.contains(part -> part instanceof Equals(Pattern left, Pattern _)
                        && left.sort().domain() == Domain.FREE
                        && !left.isPredicate());
    }

    /** The facts, but for a long list of shapes that something does not have. */
    static List<Pattern> telling(Collection<Pattern> all) {
        List<Pattern> facts = new ArrayList<>(all);
        if (facts.stream().filter(Hypotheses::excludesAShape).count() > FEW_SHAPES) {
            facts.removeIf(Hypotheses::excludesAShape);
        }
        return facts;
    }

    /** The telling facts, without those about the variables that stand for abstractions. */
    static List<Pattern> substantial(State state) {
        Set<Variable> described = descriptions(state).keySet();
        List<Pattern> facts = telling(state.facts().all());
        facts.removeIf(fact -> !Collections.disjoint(Variables.free(fact), described));
        return facts;
    }

    static Map<Variable, Pattern> descriptions(State state) {
        Map<Variable, Pattern> descriptions = new HashMap<>();
        for (Pattern fact : state.facts().all()) {
            if (fact instanceof In(Variable part, Application relation) && Abstractions.isAbstraction(relation)) {
                descriptions.putIfAbsent(part, relation);
            }
        }
        return descriptions;
    }
}
