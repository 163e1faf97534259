package org.matchlock.prover.soundness;

import static org.matchlock.logic.Patterns.BOTTOM;
import static org.matchlock.logic.Patterns.TOP;
import static org.matchlock.logic.Patterns.apply;
import static org.matchlock.logic.Patterns.ceil;
import static org.matchlock.logic.Patterns.equal;
import static org.matchlock.logic.Patterns.exists;
import static org.matchlock.logic.Patterns.floor;
import static org.matchlock.logic.Patterns.forall;
import static org.matchlock.logic.Patterns.iff;
import static org.matchlock.logic.Patterns.implies;
import static org.matchlock.logic.Patterns.member;
import static org.matchlock.logic.Patterns.not;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.matchlock.logic.And;
import org.matchlock.logic.Application;
import org.matchlock.logic.Mu;
import org.matchlock.logic.Nu;
import org.matchlock.logic.Or;
import org.matchlock.logic.Pattern;
import org.matchlock.logic.Polarity;
import org.matchlock.logic.SetVariable;
import org.matchlock.logic.Sort;
import org.matchlock.logic.Symbol;
import org.matchlock.logic.Value;
import org.matchlock.logic.Variable;
import org.matchlock.logic.model.Carriers;
import org.matchlock.logic.model.Evaluator;
import org.matchlock.logic.model.FiniteModel;
import org.matchlock.logic.model.ModelCheck;
import org.matchlock.logic.theory.Theory;

/** Random patterns and finite models of one small signature. Few variable names are used, so that capture is common. */
final class RandomLogic {
    static final Sort S = Sort.of("S");
    static final Sort T = Sort.of("T");
    static final Symbol A = Symbol.of("a", Symbol.Kind.RELATION, List.of(), S);
    static final Symbol C = Symbol.of("c", Symbol.Kind.FUNCTION, List.of(), S);
    static final Symbol G = Symbol.of("g", Symbol.Kind.RELATION, List.of(S), S);
    static final Symbol F = Symbol.of("f", Symbol.Kind.FUNCTION, List.of(S, T), S);
    static final Symbol H = Symbol.of("h", Symbol.Kind.PARTIAL, List.of(S), T);
    static final Symbol K = Symbol.of("k", Symbol.Kind.TOTAL, List.of(T), S);
    static final Symbol P = Symbol.predicate("p", List.of(S));
    static final Symbol UNIT = Symbol.of("unit", Symbol.Kind.FUNCTION, List.of(), S);
    static final Symbol JOIN =
            Symbol.of("join", Symbol.Kind.FUNCTION, List.of(S, S), S).withLaws(new Symbol.Laws(true, true, UNIT));
    static final List<Symbol> SYMBOLS = List.of(A, C, G, F, H, K, P, UNIT, JOIN);

    final Random random;
    final boolean withFixpoints;

    RandomLogic(long seed, boolean withFixpoints) {
        this.random = new Random(seed);
        this.withFixpoints = withFixpoints;
    }

    static Theory.Builder signature() {
        Theory.Builder theory = Theory.builder("Random").tokenSort(S).tokenSort(T);
        SYMBOLS.forEach(theory::symbol);
        return theory;
    }

    <E> E pick(List<E> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    Sort sort() {
        return random.nextInt(4) == 0 ? T : S;
    }

    Variable variable(Sort sort) {
        return new Variable(pick(List.of("x", "y")), sort);
    }

    Pattern pattern(Sort sort, int depth) {
        return pattern(sort, depth, List.of());
    }

    /** The given patterns may occur as leaves, in any polarity. */
    Pattern pattern(Sort sort, int depth, List<Pattern> leaves) {
        List<Pattern> fitting =
                leaves.stream().filter(leaf -> leaf.sort().fits(sort)).toList();
        if (depth == 0) {
            return !fitting.isEmpty() && random.nextBoolean()
                    ? pick(fitting)
                    : random.nextInt(8) == 0 ? pick(List.of(TOP, BOTTOM)) : term(sort, 0);
        }
        Function<Sort, Pattern> part = wanted -> pattern(wanted, random.nextInt(depth), leaves);
        Sort other = sort();
        return switch (random.nextInt(withFixpoints ? 17 : 16)) {
            case 0 -> not(part.apply(sort));
            case 1 -> new And(List.of(part.apply(sort), part.apply(sort)));
            case 2 -> new Or(List.of(part.apply(sort), part.apply(sort)));
            case 3 -> implies(part.apply(sort), part.apply(sort));
            case 4 -> iff(part.apply(sort), part.apply(sort));
            case 5 -> exists(variable(other), part.apply(sort));
            case 6 -> forall(variable(other), part.apply(sort));
            case 7 -> ceil(part.apply(other));
            case 8 -> floor(part.apply(other));
            case 9 -> equal(part.apply(other), part.apply(other));
            case 10 -> member(part.apply(other), part.apply(other));
            case 16 -> fixpoint(sort, depth - 1, leaves);
            default -> {
                Symbol symbol = pick(SYMBOLS.stream()
                        .filter(candidate -> candidate.resultSort().fits(sort))
                        .toList());
                yield new Application(
                        symbol, symbol.argumentSorts().stream().map(part).toList());
            }
        };
    }

    Pattern fixpoint(Sort sort, int depth, List<Pattern> leaves) {
        SetVariable variable = new SetVariable("X", sort);
        while (true) {
            Pattern body = pattern(
                    sort,
                    depth + 1,
                    Stream.concat(leaves.stream(), Stream.of(variable)).toList());
            if (Polarity.isPositive(variable, body)) {
                return random.nextBoolean() ? new Mu(variable, body) : new Nu(variable, body);
            }
        }
    }

    /** Mostly functional, sometimes partial, and now and then neither. */
    Pattern term(Sort sort, int depth) {
        if (depth == 0) {
            return sort.equals(T) || random.nextBoolean() ? variable(sort) : apply(pick(List.of(A, C, C, UNIT)));
        }
        return sort.equals(T)
                ? apply(H, term(S, depth - 1))
                : apply(F, term(S, depth - 1), term(T, random.nextInt(depth)));
    }

    FiniteModel model() {
        Map<Sort, List<Pattern>> carriers =
                Map.of(S, carrier(S, 1 + random.nextInt(3)), T, carrier(T, 1 + random.nextInt(2)));
        Map<Symbol, Map<List<Pattern>, Set<Pattern>>> tables = new LinkedHashMap<>();
        for (Symbol symbol : SYMBOLS) {
            Map<List<Pattern>, Set<Pattern>> table = new LinkedHashMap<>();
            List<Pattern> results = carriers.getOrDefault(symbol.resultSort(), List.of(Value.TRUE));
            Carriers.product(symbol.argumentSorts().stream().map(carriers::get).toList())
                    .forEach(tuple -> table.put(tuple, entry(symbol, tuple, results)));
            tables.put(symbol, table);
        }
        return new FiniteModel("Random", carriers, tables);
    }

    private Set<Pattern> entry(Symbol symbol, List<Pattern> tuple, List<Pattern> results) {
        if (symbol.equals(UNIT) || symbol.equals(JOIN)) {
            return Set.of(results.get(tuple.stream().mapToInt(results::indexOf).sum() % results.size()));
        }
        Set<Pattern> some =
                results.stream().filter(_ -> random.nextBoolean()).collect(Collectors.toCollection(LinkedHashSet::new));
        return switch (symbol.kind()) {
            case FUNCTION -> Set.of(pick(results));
            case PARTIAL -> random.nextBoolean() ? Set.of() : Set.of(pick(results));
            case TOTAL -> some.isEmpty() ? Set.of(pick(results)) : some;
            default -> some;
        };
    }

    private static List<Pattern> carrier(Sort sort, int size) {
        return IntStream.range(0, size)
                .<Pattern>mapToObj(i -> new Value(sort, sort.name() + i))
                .toList();
    }

    static boolean isValid(Theory theory, FiniteModel model, Pattern pattern) {
        return ModelCheck.failure(new Evaluator(theory, model), pattern).isEmpty();
    }
}
