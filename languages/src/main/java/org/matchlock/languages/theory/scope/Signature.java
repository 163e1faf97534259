package org.matchlock.languages.theory.scope;

import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.matchlock.logic.Application;
import org.matchlock.logic.Pattern;
import org.matchlock.logic.Sort;
import org.matchlock.logic.Symbol;

/**
 * An operator at fixed sorts, and the pattern that it stands for.
 *
 * @param symbol the symbol that it applies, unless it is a notation or a value
 */
public record Signature(
        List<Sort> arguments, Sort result, @Nullable Symbol symbol, Function<List<Pattern>, Pattern> meaning) {
    public static Signature of(Symbol symbol) {
        return new Signature(
                symbol.argumentSorts(), symbol.resultSort(), symbol, arguments -> new Application(symbol, arguments));
    }

    public static Signature constant(Pattern value) {
        return new Signature(List.of(), value.sort(), null, _ -> value);
    }

    /** The sort of an argument. The items of a list all have the last sort. */
    public Sort argument(int index) {
        return arguments.get(Math.min(index, arguments.size() - 1));
    }

    /** The sentence that declares a symbol, with its laws. */
    public static String declaration(Symbol symbol) {
        String keyword = symbol.kind() == Symbol.Kind.RELATION
                ? "symbol"
                : symbol.kind().name().toLowerCase(Locale.ROOT);
        String sorts = of(symbol).describe().replaceFirst("^a predicate( on )?", "");
        return keyword + " " + symbol.name() + (sorts.isEmpty() ? "" : " : " + sorts) + laws(symbol);
    }

    /** A space and the attributes that state a symbol's laws, or nothing. */
    public static String laws(Symbol symbol) {
        Symbol.Laws laws = symbol.laws();
        StringJoiner marks = new StringJoiner(", ", " [", "]").setEmptyValue("");
        if (laws.associative()) {
            marks.add("assoc");
        }
        if (laws.commutative()) {
            marks.add("comm");
        }
        if (laws.unit() != null) {
            marks.add("unit " + laws.unit().name());
        }
        return marks.toString();
    }

    /** As a declaration writes it. */
    public String describe() {
        String from = arguments.stream().map(SortNames::of).collect(Collectors.joining(", "));
        if (result.isAny()) {
            return from.isEmpty() ? "a predicate" : "a predicate on " + from;
        }
        return (from.isEmpty() ? "" : from + " -> ") + SortNames.of(result);
    }
}
