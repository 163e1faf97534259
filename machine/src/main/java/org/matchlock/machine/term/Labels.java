package org.matchlock.machine.term;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.matchlock.logic.Domain;
import org.matchlock.logic.Operation;
import org.matchlock.logic.Sort;
import org.matchlock.logic.Symbol;

/** What the attributes and the name of a symbol say about it. */
public final class Labels {
    private Labels() {}

    /** Whether applications of the symbol are evaluated away. */
    public static boolean isFunction(Symbol symbol) {
        return symbol.operation() != null
                || symbol.attributes().has("function")
                || symbol.attributes().has("hook")
                || isAppend(symbol);
    }

    public static boolean isAppend(Symbol symbol) {
        return symbol.name().equals("append")
                && symbol.resultSort().name().equals("K")
                && symbol.argumentSorts().equals(List.of(symbol.resultSort(), symbol.resultSort()));
    }

    /** The name of the symbol's built-in operation, such as {@code MAP.update}, or else the empty string. */
    public static String hook(Symbol symbol) {
        String declared = symbol.attributes().values().get("hook");
        Operation operation = symbol.operation();
        return declared != null ? declared : operation == null ? "" : hookOf(operation, symbol);
    }

    private static String hookOf(Operation operation, Symbol symbol) {
        List<Sort> sorts = symbol.argumentSorts();
        Sort subject = switch (operation) {
            case EMPTY, SINGLETON, ENTRY -> symbol.resultSort();
            case MEMBER -> sorts.getLast();
            default -> sorts.getFirst();
        };
        String sortHook = Objects.requireNonNullElse(subject.domain().hook(), ".");
        String family = sortHook.substring(0, sortHook.indexOf('.') + 1);
        return switch (operation) {
            case EQUAL -> "KEQUAL.eq";
            case UNEQUAL -> "KEQUAL.ne";
            case IF -> "KEQUAL.ite";
            case EMPTY -> family + "unit";
            case SINGLETON, ENTRY -> family + "element";
            case CONCAT, MERGE -> family + "concat";
            case MEMBER -> family + (subject.domain() == Domain.MAP ? "in_keys" : "in");
            case SUBSET -> family + "inclusion";
            case SUBTRACT -> family + "sub";
            case MULTIPLY -> family + "mul";
            case DIVIDE -> family + "tdiv";
            case REMAINDER -> family + "tmod";
            case EUCLIDEAN_DIVIDE -> family + "ediv";
            case EUCLIDEAN_REMAINDER -> family + "emod";
            case LESS -> family + "lt";
            case LESS_EQUAL -> family + "le";
            case GREATER -> family + "gt";
            case GREATER_EQUAL -> family + "ge";
            case LOOKUP_OR_DEFAULT -> family + "lookupOrDefault";
            default -> family + operation.name().toLowerCase(Locale.ROOT);
        };
    }
}
