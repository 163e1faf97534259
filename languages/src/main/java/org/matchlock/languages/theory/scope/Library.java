package org.matchlock.languages.theory.scope;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.matchlock.languages.theory.scope.Fixity.Grouping;
import org.matchlock.logic.Domain;
import org.matchlock.logic.Operation;
import org.matchlock.logic.Pattern;
import org.matchlock.logic.Patterns;
import org.matchlock.logic.Separation;
import org.matchlock.logic.Sort;
import org.matchlock.logic.Symbol;
import org.matchlock.logic.Value;

/** The bundled theories whose sorts have a standard model, and how their operations are written. */
public final class Library {
    /** The theories by name. */
    public static final Map<String, Domain> THEORIES = Map.of(
            "Bool",
            Domain.BOOL,
            "Nat",
            Domain.NAT,
            "Int",
            Domain.INT,
            "Real",
            Domain.REAL,
            "Seq",
            Domain.SEQ,
            "Set",
            Domain.SET,
            "MultiSet",
            Domain.MULTISET,
            "Map",
            Domain.MAP,
            "Heap",
            Domain.HEAP);

    public static final Fixity NEGATION = Fixity.mixfix("-_", 80, Grouping.OPEN);
    public static final Fixity DIVISION = left("_/_", 70);
    public static final Fixity ENUMERATION = new Fixity("{_}", true, Fixity.UNRANKED, Grouping.OPEN, true);
    public static final Fixity BLOCK = new Fixity("_|->[_]", true, 30, Grouping.NONE, true);
    public static final Fixity WAND = Fixity.mixfix("_-*_", 20, Grouping.RIGHT);

    private static final Map<Domain, List<BuiltIn>> OPERATORS = new ConcurrentHashMap<>();

    private final Domain domain;
    private final List<BuiltIn> operators = new ArrayList<>();

    private Library(Domain domain) {
        this.domain = domain;
        switch (domain) {
            case BOOL -> booleans();
            case NAT, INT, REAL -> numbers();
            case SEQ -> sequences();
            case SET, MULTISET -> sets();
            case MAP, HEAP -> maps();
            default -> {}
        }
    }

    static List<BuiltIn> operators(Domain domain) {
        return OPERATORS.computeIfAbsent(domain, key -> List.copyOf(new Library(key).operators));
    }

    /** The one sort that a theory names with no arguments, if it has one. */
    static @Nullable Sort sort(Domain domain) {
        return switch (domain) {
            case BOOL -> Sort.BOOL;
            case NAT -> Sort.NAT;
            case INT -> Sort.INT;
            case REAL -> Sort.REAL;
            case HEAP -> Sort.HEAP;
            default -> null;
        };
    }

    /** How a symbol is written: a built-in operation in the library's way, and any other as declared. */
    public static Fixity fixity(Symbol symbol) {
        if (symbol.operation() != null) {
            List<Sort> sorts = new ArrayList<>(symbol.argumentSorts());
            sorts.add(symbol.resultSort());
            for (Sort sort : sorts) {
                for (BuiltIn builtIn : operators(sort.domain())) {
                    if (builtIn.operation() == symbol.operation()
                            && (builtIn.domain() == Domain.FREE
                                    || builtIn.carrierOf(symbol).domain() == builtIn.domain())) {
                        return builtIn.fixity();
                    }
                }
            }
        }
        return Fixity.of(symbol);
    }

    private void booleans() {
        derive(Fixity.prefix("true"), "C", (_, _) -> Value.TRUE);
        derive(Fixity.prefix("false"), "C", (_, _) -> Value.FALSE);
        add(Fixity.mixfix("not_", 45, Grouping.OPEN), "CC", Operation.NOT);
        add(left("_and_", 40), "CCC", Operation.AND);
        add(left("_or_", 35), "CCC", Operation.OR);
        add(left("_xor_", 35), "CCC", Operation.XOR);
        add(Fixity.mixfix("_implies_", 33, Grouping.RIGHT), "CCC", Operation.IMPLIES);
        operators.add(new BuiltIn(comparison("_==_"), Domain.FREE, "CCB", Operation.EQUAL, null));
        operators.add(new BuiltIn(comparison("_=/=_"), Domain.FREE, "CCB", Operation.UNEQUAL, null));
        operators.add(new BuiltIn(Fixity.prefix("ite"), Domain.FREE, "BCCC", Operation.IF, null));
    }

    private void numbers() {
        add(left("_*_", 70), "CCC", Operation.MULTIPLY);
        add(DIVISION, "CCC", Operation.DIVIDE);
        add(left("_+_", 60), "CCC", Operation.ADD);
        add(left("_-_", 60), "CCC", Operation.SUBTRACT);
        add(comparison("_<_"), "CCB", Operation.LESS);
        add(comparison("_<=_"), "CCB", Operation.LESS_EQUAL);
        add(comparison("_>_"), "CCB", Operation.GREATER);
        add(comparison("_>=_"), "CCB", Operation.GREATER_EQUAL);
        add("min", "CCC", Operation.MIN);
        add("max", "CCC", Operation.MAX);
        if (domain == Domain.REAL) {
            add("widen", "IC", Operation.WIDEN);
            add("roundDown", "CI", Operation.ROUND_DOWN);
        } else {
            add(left("_%_", 70), "CCC", Operation.REMAINDER);
            add("div", "CCC", Operation.EUCLIDEAN_DIVIDE);
            add("mod", "CCC", Operation.EUCLIDEAN_REMAINDER);
        }
        if (domain != Domain.NAT) {
            add(NEGATION, "CC", Operation.NEGATE);
            add("abs", "CC", Operation.ABS);
            add("widen", "NC", Operation.WIDEN);
        }
    }

    private void sequences() {
        add("eps", "C", Operation.EMPTY);
        add(left("_@_", 55), "CCC", Operation.CONCAT);
        add("len", "CN", Operation.SIZE);
        add("rev", "CC", Operation.REVERSE);
        add("singleton", "EC", Operation.SINGLETON);
        add("member", "ECB", Operation.MEMBER);
    }

    private void sets() {
        add(Fixity.mixfix("{}", Fixity.UNRANKED, Grouping.OPEN), "C", Operation.EMPTY);
        derive(ENUMERATION, "EC", Library::enumeration);
        add(left("_intersect_", 57), "CCC", Operation.INTERSECTION);
        add(left("_union_", 55), "CCC", Operation.UNION);
        add(left("_minus_", 55), "CCC", Operation.DIFFERENCE);
        add(comparison("_subset_"), "CCB", Operation.SUBSET);
        add("member", "ECB", Operation.MEMBER);
        add("size", "CN", Operation.SIZE);
        if (domain == Domain.SET) {
            add("disjointUnion", "CCC", Operation.MERGE);
        } else {
            add("count", "ECN", Operation.COUNT);
        }
    }

    private static Pattern enumeration(Sort set, List<Pattern> elements) {
        Symbol singleton = Symbol.builtIn(Operation.SINGLETON, set.arguments(), set);
        return Patterns.join(
                Symbol.builtIn(Operation.UNION, List.of(set, set), set),
                elements.stream()
                        .map(element -> Patterns.apply(singleton, element))
                        .toList());
    }

    private void maps() {
        add("emp", "C", Operation.EMPTY);
        add(Fixity.mixfix("_|->_", 30, Grouping.NONE), "EVC", Operation.ENTRY);
        add(left("_*_", 25), "CCC", Operation.MERGE);
        derive(WAND, "CCC", (map, sides) -> Separation.wand(map, sides.get(0), sides.get(1)));
        add("lookup", "CEV", Operation.LOOKUP);
        add("lookupOrDefault", "CEVV", Operation.LOOKUP_OR_DEFAULT);
        add("update", "CEVC", Operation.UPDATE);
        add("remove", "CEC", Operation.REMOVE);
        add("keys", "CK", Operation.KEYS);
        add("member", "ECB", Operation.MEMBER);
        add("size", "CN", Operation.SIZE);
        if (domain == Domain.HEAP) {
            derive(
                    BLOCK,
                    "EVC",
                    (heap, cells) -> Separation.block(heap, cells.getFirst(), cells.subList(1, cells.size())));
        }
    }

    private void add(String name, String shape, Operation operation) {
        add(Fixity.prefix(name), shape, operation);
    }

    private void add(Fixity fixity, String shape, Operation operation) {
        operators.add(new BuiltIn(fixity, domain, shape, operation, null));
    }

    private void derive(Fixity fixity, String shape, BuiltIn.Expansion expansion) {
        operators.add(new BuiltIn(fixity, domain, shape, null, expansion));
    }

    private static Fixity left(String name, int precedence) {
        return Fixity.mixfix(name, precedence, Grouping.LEFT);
    }

    private static Fixity comparison(String name) {
        return Fixity.mixfix(name, 50, Grouping.NONE);
    }
}
