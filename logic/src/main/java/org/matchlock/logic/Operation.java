package org.matchlock.logic;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The operations of the standard models that the kernel and the solvers know, each at every sort where it fits. */
public enum Operation {
    NOT("not_", "BOOL.not"),
    AND("_and_", "BOOL.and"),
    OR("_or_", "BOOL.or"),
    XOR("_xor_", "BOOL.xor"),
    IMPLIES("_implies_", "BOOL.implies"),
    /** Equality of elements, as a Boolean. */
    EQUAL("_==_", "BOOL.eq INT.eq STRING.eq KEQUAL.eq"),
    UNEQUAL("_=/=_", "BOOL.ne INT.ne STRING.ne KEQUAL.ne KEQUAL.neq"),
    /** Strict in both branches, as every symbol is. */
    IF("ite", ""),

    ADD("_+_", "INT.add"),
    /** Undefined below zero on naturals. */
    SUBTRACT("_-_", "INT.sub"),
    MULTIPLY("_*_", "INT.mul"),
    NEGATE("-_", ""),
    /** Exact on reals, and otherwise truncated toward zero. Undefined at zero, like the next three. */
    DIVIDE("_/_", "INT.tdiv"),
    REMAINDER("_%_", "INT.tmod"),
    EUCLIDEAN_DIVIDE("div", "INT.ediv"),
    EUCLIDEAN_REMAINDER("mod", "INT.emod"),
    ABS("abs", "INT.abs"),
    MIN("min", "INT.min"),
    MAX("max", "INT.max"),
    LESS("_<_", "INT.lt"),
    LESS_EQUAL("_<=_", "INT.le"),
    GREATER("_>_", "INT.gt"),
    GREATER_EQUAL("_>=_", "INT.ge"),
    /** The same number in a larger sort. */
    WIDEN("widen", ""),
    /** The greatest integer that is at most a real. */
    ROUND_DOWN("roundDown", ""),

    EMPTY("empty", "LIST.unit SET.unit MAP.unit"),
    SINGLETON("singleton", "LIST.element SET.element"),
    /** A map with one key. On a heap, undefined at key zero. */
    ENTRY("_|->_", "MAP.element"),
    CONCAT("_@_", "LIST.concat"),
    /** The union of sets or maps, undefined if they share an element or key. */
    MERGE("_*_", "SET.concat MAP.concat"),
    /** The union of sets, or the sum of multisets. */
    UNION("union", "SET.union"),
    INTERSECTION("intersection", "SET.intersection"),
    /** On multisets, counts stop at zero. */
    DIFFERENCE("difference", "SET.difference"),
    SUBSET("subset", "SET.inclusion"),
    /** Whether an element is in a collection, or a key in a map. */
    MEMBER("member", "LIST.in SET.in MAP.in_keys"),
    /** The number of elements, with repeats, as a natural or an integer. */
    SIZE("size", "LIST.size SET.size MAP.size"),
    /** How often an element occurs in a multiset. */
    COUNT("count", ""),
    REVERSE("rev", ""),
    /** Undefined at a missing key. */
    LOOKUP("lookup", "MAP.lookup"),
    LOOKUP_OR_DEFAULT("lookupOrDefault", "MAP.lookupOrDefault"),
    /** On a heap, undefined at key zero. */
    UPDATE("update", "MAP.update"),
    REMOVE("remove", "MAP.remove"),
    KEYS("keys", "MAP.keys");

    private static final Map<String, Operation> BY_HOOK = new HashMap<>();

    static {
        for (Operation operation : values()) {
            for (String hook : operation.hooks.split(" ", -1)) {
                BY_HOOK.put(hook, operation);
            }
        }
        BY_HOOK.remove("");
    }

    private final String standardName;
    private final String hooks;

    Operation(String standardName, String hooks) {
        this.standardName = standardName;
        this.hooks = hooks;
    }

    /** The operation that a K hook means, if it is one of these. */
    public static @Nullable Operation forHook(String hook) {
        return BY_HOOK.get(hook);
    }

    String standardName(Sort result) {
        if (this == EMPTY && (result.domain() == Domain.SEQ || result.domain().isMap())) {
            return result.domain() == Domain.SEQ ? "eps" : "emp";
        }
        return standardName;
    }

    /** Whether this is associative, with the empty collection as its unit. */
    public boolean joinsCollections() {
        return this == CONCAT || this == MERGE || this == UNION;
    }

    boolean isPartial(Sort result) {
        return switch (this) {
            case DIVIDE, REMAINDER, EUCLIDEAN_DIVIDE, EUCLIDEAN_REMAINDER, MERGE, LOOKUP -> true;
            case SUBTRACT -> result.domain() == Domain.NAT;
            case ENTRY, UPDATE -> result.domain() == Domain.HEAP;
            default -> false;
        };
    }

    /** Whether the operation exists at these sorts. */
    public boolean accepts(List<Sort> arguments, Sort result) {
        Sort first = arguments.isEmpty() ? Sort.ANY : arguments.getFirst();
        Sort last = arguments.isEmpty() ? Sort.ANY : arguments.getLast();
        Domain from = first.domain();
        Domain to = result.domain();
        boolean unary = arguments.equals(List.of(result));
        boolean binary = arguments.equals(List.of(result, result));
        boolean test = arguments.equals(List.of(first, first)) && to == Domain.BOOL;
        boolean whole = to == Domain.NAT || to == Domain.INT;
        return switch (this) {
            case NOT -> unary && to == Domain.BOOL;
            case AND, OR, XOR, IMPLIES -> binary && to == Domain.BOOL;
            case EQUAL, UNEQUAL -> test;
            case IF -> arguments.equals(List.of(first, result, result)) && from == Domain.BOOL;
            case ADD, SUBTRACT, MULTIPLY, DIVIDE, MIN, MAX -> binary && to.isNumber();
            case REMAINDER, EUCLIDEAN_DIVIDE, EUCLIDEAN_REMAINDER -> binary && whole;
            case NEGATE, ABS -> unary && (to == Domain.INT || to == Domain.REAL);
            case LESS, LESS_EQUAL, GREATER, GREATER_EQUAL -> test && from.isNumber();
            case WIDEN -> arguments.size() == 1 && from.isNumber() && to.isNumber() && from.compareTo(to) < 0;
            case ROUND_DOWN -> arguments.size() == 1 && from == Domain.REAL && to == Domain.INT;
            case EMPTY -> arguments.isEmpty() && to.isCollection();
            case SINGLETON -> to.isCollection() && !to.isMap() && arguments.equals(result.arguments());
            case ENTRY -> to.isMap() && arguments.equals(result.arguments());
            case CONCAT -> binary && to == Domain.SEQ;
            case MERGE -> binary && (to == Domain.SET || to.isMap());
            case UNION, INTERSECTION, DIFFERENCE -> binary && (to == Domain.SET || to == Domain.MULTISET);
            case SUBSET -> test && (from == Domain.SET || from == Domain.MULTISET);
            case MEMBER ->
                last.domain().isCollection() && arguments.equals(List.of(last.element(), last)) && to == Domain.BOOL;
            case SIZE -> arguments.size() == 1 && from.isCollection() && whole;
            case COUNT -> last.domain() == Domain.MULTISET && arguments.equals(List.of(last.element(), last)) && whole;
            case REVERSE -> unary && to == Domain.SEQ;
            case LOOKUP ->
                from.isMap() && arguments.equals(List.of(first, first.element())) && result.equals(first.value());
            case LOOKUP_OR_DEFAULT ->
                from.isMap()
                        && arguments.equals(List.of(first, first.element(), result))
                        && result.equals(first.value());
            case UPDATE -> to.isMap() && arguments.equals(List.of(result, result.element(), result.value()));
            case REMOVE -> to.isMap() && arguments.equals(List.of(result, result.element()));
            case KEYS ->
                arguments.size() == 1
                        && from.isMap()
                        && to == Domain.SET
                        && result.element().equals(first.element());
        };
    }

    /** The application to arguments whose sorts fix the result's. {@link #SIZE} and {@link #COUNT} give naturals. */
    public Pattern of(Pattern... arguments) {
        Sort first = arguments[0].sort();
        Sort result = switch (this) {
            case EQUAL, UNEQUAL, LESS, LESS_EQUAL, GREATER, GREATER_EQUAL, SUBSET, MEMBER -> Sort.BOOL;
            case IF -> arguments[1].sort();
            case SIZE, COUNT -> Sort.NAT;
            case ROUND_DOWN -> Sort.INT;
            case LOOKUP, LOOKUP_OR_DEFAULT -> first.value();
            case KEYS -> Sort.set(first.element());
            default -> first;
        };
        return at(result, arguments);
    }

    /** The application with the given result sort, to arguments that have definite sorts. */
    public Pattern at(Sort result, Pattern... arguments) {
        List<Sort> sorts = new ArrayList<>();
        for (Pattern argument : arguments) {
            sorts.add(argument.sort());
        }
        return new Application(Symbol.builtIn(this, sorts, result), List.of(arguments));
    }

    /** Whether the pattern is an application of this operation. */
    public boolean heads(Pattern pattern) {
        return pattern instanceof Application application
                && application.symbol().operation() == this;
    }
}
