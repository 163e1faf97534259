package org.matchlock.kernel.smt;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.matchlock.logic.Domain;
import org.matchlock.logic.Operation;
import org.matchlock.logic.Sort;
import org.matchlock.logic.Symbol;

/** The built-in operations as solver terms, each with the condition under which it is defined. */
final class BuiltIns {
    private record Result(String value, String defined) {
        Result(String value) {
            this(value, Smt.TRUE);
        }
    }

    private final Script script;
    private final CollectionFacts collections;
    private final Map<String, String> singleItems = new HashMap<>();
    private final Set<String> defined = new HashSet<>();

    BuiltIns(Script script, CollectionFacts collections) {
        this.script = script;
        this.collections = collections;
    }

    Term apply(Operation operation, Symbol symbol, List<String> arguments, boolean ground) {
        Result result = operation.compareTo(Operation.EMPTY) < 0
                ? scalar(operation, symbol, arguments)
                : collection(operation, symbol, arguments);
        return new Term(result.value, result.defined, ground);
    }

    /** Equality of elements. On unordered collections it is a predicate of its own, which brings in extensionality. */
    String same(Sort sort, String left, String right) {
        return sort.domain().isCollection() && sort.domain() != Domain.SEQ && !left.equals(right)
                ? on(sort, "same", left, right)
                : Smt.equal(left, right);
    }

    private Result scalar(Operation operation, Symbol symbol, List<String> arguments) {
        Sort from = symbol.argumentSort(0);
        Domain to = symbol.resultSort().domain();
        String a = arguments.getFirst();
        String b = arguments.getLast();
        String nonZero = Smt.call("distinct", b, zero(from));
        return switch (operation) {
            case NOT -> new Result(Smt.not(a));
            case AND -> new Result(Smt.call("and", a, b));
            case OR -> new Result(Smt.call("or", a, b));
            case XOR -> new Result(Smt.call("xor", a, b));
            case IMPLIES -> new Result(Smt.call("=>", a, b));
            case EQUAL -> new Result(same(from, a, b));
            case UNEQUAL -> new Result(Smt.not(same(from, a, b)));
            case IF -> new Result(Smt.call("ite", arguments));
            case ADD -> new Result(Smt.call("+", a, b));
            case SUBTRACT -> new Result(Smt.call("-", a, b), to == Domain.NAT ? Smt.call(">=", a, b) : Smt.TRUE);
            case MULTIPLY -> new Result(Smt.call("*", a, b));
            case NEGATE -> new Result(Smt.call("-", a));
            case DIVIDE -> new Result(to == Domain.REAL ? Smt.call("/", a, b) : truncated("div", to, a, b), nonZero);
            case REMAINDER -> new Result(truncated("mod", to, a, b), nonZero);
            case EUCLIDEAN_DIVIDE -> new Result(Smt.call("div", a, b), nonZero);
            case EUCLIDEAN_REMAINDER -> new Result(Smt.call("mod", a, b), nonZero);
            case ABS -> new Result(macro("abs", from, "(ite (< a (- a)) (- a) a)", a, a));
            case MIN -> new Result(macro("min", from, "(ite (<= a b) a b)", a, b));
            case MAX -> new Result(macro("max", from, "(ite (>= a b) a b)", a, b));
            case LESS -> new Result(Smt.call("<", a, b));
            case LESS_EQUAL -> new Result(Smt.call("<=", a, b));
            case GREATER -> new Result(Smt.call(">", a, b));
            case GREATER_EQUAL -> new Result(Smt.call(">=", a, b));
            case WIDEN -> new Result(to == Domain.REAL ? Smt.call("to_real", a) : a);
            case ROUND_DOWN -> new Result(Smt.call("to_int", a));
            default -> throw new IllegalArgumentException(operation + " is on collections");
        };
    }

    /** The solver divides as Euclid did, which is truncation only when the dividend is not negative. */
    private String truncated(String euclidean, Domain domain, String a, String b) {
        return domain == Domain.NAT
                ? Smt.call(euclidean, a, b)
                : macro(
                        "truncated-" + euclidean,
                        Sort.INT,
                        "(ite (>= a 0) (" + euclidean + " a b) (- (" + euclidean + " (- a) b)))",
                        a,
                        b);
    }

    private String macro(String stem, Sort sort, String body, String a, String b) {
        String type = sort.domain() == Domain.REAL ? "Real" : "Int";
        String name = stem + "." + type;
        if (defined.add(name)) {
            script.declare("(define-fun " + name + " ((a " + type + ") (b " + type + ")) " + type + " " + body + ")");
        }
        return Smt.call(name, a, b);
    }

    private static String zero(Sort sort) {
        return sort.domain() == Domain.REAL ? "0.0" : "0";
    }

    private Result collection(Operation operation, Symbol symbol, List<String> arguments) {
        Sort sort = symbol.resultSort();
        if (operation == Operation.EMPTY) {
            return new Result(on(sort, sort.domain() == Domain.SEQ ? "nil" : "empty"));
        }
        Sort first = symbol.argumentSort(0);
        String a = arguments.getFirst();
        String b = arguments.size() > 1 ? arguments.get(1) : a;
        return switch (operation) {
            case SINGLETON -> new Result(sort.domain() == Domain.SEQ ? singleItem(sort, a) : on(sort, "single", a));
            case ENTRY -> new Result(on(sort, "entry", a, b), isKey(sort, a));
            case CONCAT, UNION, MERGE -> joined(operation, sort, arguments);
            case INTERSECTION -> new Result(on(sort, "meet", a, b));
            case DIFFERENCE -> new Result(on(sort, "minus", a, b));
            case SUBSET -> new Result(on(first, "subset", a, b));
            case MEMBER -> new Result(has(symbol.argumentSort(1), b, a));
            case SIZE -> new Result(on(first, "size", a));
            case COUNT -> new Result(on(symbol.argumentSort(1), "count", b, a));
            case REVERSE -> new Result(on(sort, "reverse", a));
            case LOOKUP -> new Result(on(first, "get", a, b), has(first, a, b));
            case LOOKUP_OR_DEFAULT ->
                new Result(Smt.call("ite", has(first, a, b), on(first, "get", a, b), arguments.get(2)));
            case UPDATE -> new Result(on(sort, "join", on(sort, "entry", b, arguments.get(2)), a), isKey(sort, b));
            case REMOVE -> new Result(on(sort, "remove", a, b));
            case KEYS -> new Result(Smt.call(collections.keys(first, sort), a));
            default -> throw new IllegalArgumentException(operation + " is not on collections");
        };
    }

    /** Remembers the item, so that putting it before a sequence is the solver's own constructor. */
    private String singleItem(Sort sequence, String item) {
        String single = on(sequence, "cons", item, on(sequence, "nil"));
        singleItems.put(single, item);
        return single;
    }

    private Result joined(Operation operation, Sort sort, List<String> parts) {
        String value = parts.getLast();
        List<String> disjoint = new ArrayList<>();
        for (String part : parts.subList(0, parts.size() - 1).reversed()) {
            if (operation == Operation.MERGE) {
                disjoint.add(on(sort, "disjoint", part, value));
            }
            String item = singleItems.get(part);
            value = item != null ? on(sort, "cons", item, value) : on(sort, "join", part, value);
        }
        return new Result(value, Smt.and(disjoint));
    }

    private static String isKey(Sort map, String key) {
        return map.domain() == Domain.HEAP ? Smt.call("distinct", key, zero(map.element())) : Smt.TRUE;
    }

    private String has(Sort sort, String collection, String element) {
        return Smt.call(">", on(sort, "count", collection, element), "0");
    }

    private String on(Sort sort, String operation, String... arguments) {
        return Smt.call(collections.operation(sort, operation), arguments);
    }
}
