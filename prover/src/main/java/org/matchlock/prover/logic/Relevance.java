package org.matchlock.prover.logic;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.matchlock.kernel.proof.Derivation;
import org.matchlock.kernel.rules.CoarseRule;
import org.matchlock.logic.Application;
import org.matchlock.logic.Equals;
import org.matchlock.logic.Iff;
import org.matchlock.logic.Pattern;
import org.matchlock.logic.Patterns;
import org.matchlock.logic.Symbol;

/**
 * Picks the facts that bear on a goal, after Hoder and Voronkov's SInE: a fact is about its rarest symbols, and is taken
 * when the goal, or a fact already taken, mentions one of them.
 */
public final class Relevance {
    private static final double TOLERANCE = 2;

    private Relevance() {}

    /** The facts within the given number of such steps of the goal, in their order. */
    public static List<Derivation> select(List<Derivation> facts, Pattern goal, int steps) {
        Map<Symbol, Integer> occurrences = new HashMap<>();
        Map<Derivation, Set<Symbol>> symbols = new HashMap<>();
        for (Derivation fact : facts) {
            symbols.put(fact, declaredSymbols(fact.conclusion()));
            symbols.get(fact).forEach(symbol -> occurrences.merge(symbol, 1, Integer::sum));
        }
        Set<Derivation> taken = new HashSet<>();
        Map<Symbol, List<Derivation>> about = new HashMap<>();
        symbols.forEach((fact, mentioned) -> {
            int rarest = mentioned.stream()
                    .mapToInt(symbol -> occurrences.getOrDefault(symbol, 0))
                    .min()
                    .orElse(0);
            Symbol defined = definedSymbol(fact.conclusion());
            for (Symbol symbol : mentioned) {
                if (occurrences.getOrDefault(symbol, 0) <= TOLERANCE * rarest || symbol.equals(defined)) {
                    about.computeIfAbsent(symbol, _ -> new ArrayList<>()).add(fact);
                }
            }
            if (mentioned.isEmpty()) {
                taken.add(fact);
            }
        });
        Set<Symbol> frontier = declaredSymbols(goal);
        for (int step = 0; step < steps && !frontier.isEmpty(); step++) {
            Set<Symbol> next = new HashSet<>();
            for (Symbol symbol : frontier) {
                for (Derivation fact : Objects.requireNonNullElse(about.remove(symbol), List.<Derivation>of())) {
                    taken.add(fact);
                    next.addAll(symbols.getOrDefault(fact, Set.of()));
                }
            }
            frontier = next;
        }
        return facts.stream().filter(taken::contains).toList();
    }

    private static Set<Symbol> declaredSymbols(Pattern pattern) {
        Set<Symbol> symbols = Patterns.symbols(pattern);
        symbols.removeIf(symbol -> symbol.operation() != null);
        return symbols;
    }

    /** An equation is also about the symbol that it unfolds, however common that is. */
    private static @Nullable Symbol definedSymbol(Pattern fact) {
        Pattern open = CoarseRule.opened(fact);
        return (open instanceof Equals || open instanceof Iff)
                        && open.children().get(0) instanceof Application head
                ? head.symbol()
                : null;
    }
}
