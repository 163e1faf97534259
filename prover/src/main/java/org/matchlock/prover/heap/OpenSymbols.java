package org.matchlock.prover.heap;

import static org.matchlock.logic.Patterns.or;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.matchlock.kernel.rules.Abstraction;
import org.matchlock.logic.Pattern;
import org.matchlock.logic.Patterns;
import org.matchlock.logic.Separation;
import org.matchlock.logic.Symbol;
import org.matchlock.logic.Value;
import org.matchlock.logic.model.FiniteModel;
import org.matchlock.prover.define.Definitions;
import org.matchlock.prover.goal.Counterexample;

/** Refutes a claim about symbols that nothing defines, by letting each stand for a few small heaps. */
final class OpenSymbols {
    private final Library library;
    private final Workspace work;
    private final Supplier<Definitions> definitions;
    private final Pattern claim;
    private final List<Symbol> symbols;
    private final Random random = new Random(1);

    OpenSymbols(Library library, Supplier<Definitions> definitions, Pattern claim) {
        this.library = library;
        this.work = library.work;
        this.definitions = definitions;
        this.claim = claim;
        Set<Symbol> open = Patterns.symbols(claim);
        open.removeIf(symbol -> symbol.kind() != Symbol.Kind.RELATION
                || !symbol.resultSort().equals(work.heap)
                || !symbol.argumentSorts().isEmpty()
                || work.theory.inductive(symbol).isPresent());
        work.theory.axioms().forEach(axiom -> open.removeAll(Patterns.symbols(axiom.pattern())));
        work.theory.inductives().forEach(definition -> open.removeAll(Patterns.symbols(definition.body())));
        this.symbols =
                work.heap.arguments().stream().allMatch(sort -> sort.domain().isNumber())
                        ? List.copyOf(open)
                        : List.of();
    }

    /** Tries so many meanings of the symbols. */
    @Nullable
    Counterexample refute(int tries) {
        for (int i = 0; i < tries && !symbols.isEmpty(); i++) {
            Map<Symbol, Map<List<Pattern>, Set<Pattern>>> tables = new LinkedHashMap<>();
            List<Abstraction> meanings = new ArrayList<>();
            for (Symbol symbol : symbols) {
                Set<Pattern> heaps = new LinkedHashSet<>();
                for (int count = random.nextInt(5) == 0 ? 0 : 1 + random.nextInt(2); count > 0; count--) {
                    heaps.add(smallHeap());
                }
                tables.put(symbol, heaps.isEmpty() ? Map.of() : Map.of(List.of(), heaps));
                meanings.add(new Abstraction(symbol, List.of(), or(heaps)));
            }
            Counterexample found = refute(Abstraction.replace(claim, meanings));
            if (found != null) {
                return new Counterexample(
                        found.valuation(), new FiniteModel("Counter", Map.of(), tables), found.unmatched());
            }
        }
        return null;
    }

    private @Nullable Counterexample refute(Pattern instance) {
        Refuter refuter = new Refuter(library, definitions, instance);
        BooleanClaims encoded = BooleanClaims.of(library, instance);
        return encoded != null ? refuter.confirm(encoded.candidate(work.oracle())) : refuter.draw();
    }

    private Pattern smallHeap() {
        List<Pattern> cells = new ArrayList<>();
        for (int key = 1; key <= 2; key++) {
            if (random.nextBoolean()) {
                cells.add(Separation.pointsTo(
                        work.heap,
                        Value.number(work.heap.element(), key),
                        Value.number(work.heap.value(), random.nextInt(4) / 3)));
            }
        }
        return work.star(cells);
    }
}
