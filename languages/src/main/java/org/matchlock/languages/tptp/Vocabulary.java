package org.matchlock.languages.tptp;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BinaryOperator;
import org.matchlock.languages.tptp.Lexer.Kind;
import org.matchlock.languages.tptp.Lexer.Token;
import org.matchlock.logic.Application;
import org.matchlock.logic.Pattern;
import org.matchlock.logic.Patterns;
import org.matchlock.logic.Sort;
import org.matchlock.logic.Symbol;
import org.matchlock.logic.Value;
import org.matchlock.logic.Variable;
import org.matchlock.logic.theory.Axiom;
import org.matchlock.logic.theory.Theory;

/** The types and symbols of a problem. What is not declared is over individuals. */
final class Vocabulary {
    static final Sort INDIVIDUAL = Sort.of("$i");

    private final Theory.Builder theory;
    private final Map<String, Sort> types = new HashMap<>();
    private final Map<String, Symbol> symbols = new HashMap<>();
    private final Map<String, Pattern> objects = new LinkedHashMap<>();

    Vocabulary(Theory.Builder theory) {
        this.theory = theory;
    }

    /** Declares a type, or a symbol from the types of its arguments and result. */
    void declare(Token name, List<Token> signature) {
        Token last = signature.getLast();
        if (last.text().equals("$tType")) {
            if (signature.size() > 1) {
                throw new Unsupported(name, "a type constructor");
            }
            types.put(
                    name.text(),
                    Sort.of(
                            name.text().startsWith("$") || name.text().startsWith("#")
                                    ? "'" + name.text()
                                    : name.text()));
            return;
        }
        List<Sort> arguments = signature.subList(0, signature.size() - 1).stream()
                .map(this::sort)
                .toList();
        boolean predicate = last.text().equals("$o");
        Symbol symbol = predicate
                ? Symbol.predicate(name.text(), arguments)
                : Symbol.of(name.text(), Symbol.Kind.FUNCTION, arguments, sort(last));
        Symbol earlier = symbols.putIfAbsent(key(name.text(), arguments.size(), predicate), symbol);
        if (earlier != null && !earlier.equals(symbol)) {
            throw name.error("'" + name.text() + "' already has another type");
        }
        theory.symbol(symbol);
    }

    Sort sort(Token name) {
        Sort sort = name.kind() == Kind.WORD
                ? types.get(name.text())
                : switch (name.text()) {
                    case "$i" -> INDIVIDUAL;
                    case "$int" -> Sort.INT;
                    case "$real" -> Sort.REAL;
                    default -> throw new Unsupported(name, "a value of type " + name.text());
                };
        if (sort == null) {
            throw name.error("the type '" + name.text() + "' is not declared");
        }
        return use(sort);
    }

    Sort use(Sort sort) {
        theory.sort(sort);
        return sort;
    }

    Pattern apply(Token name, List<Pattern> arguments, boolean predicate) {
        Symbol symbol = symbols.computeIfAbsent(key(name.text(), arguments.size(), predicate), _ -> {
            List<Sort> sorts = Collections.nCopies(arguments.size(), INDIVIDUAL);
            Symbol made = predicate
                    ? Symbol.predicate(name.text(), sorts)
                    : Symbol.of(name.text(), Symbol.Kind.FUNCTION, sorts, INDIVIDUAL);
            theory.symbol(made);
            if (!predicate || !sorts.isEmpty()) {
                use(INDIVIDUAL);
            }
            return made;
        });
        for (int i = 0; i < arguments.size(); i++) {
            if (!arguments.get(i).sort().equals(symbol.argumentSort(i))) {
                throw name.error("argument " + (i + 1) + " of '" + name.text() + "' must have type "
                        + describe(symbol.argumentSort(i)) + ", not "
                        + describe(arguments.get(i).sort()));
            }
        }
        return new Application(symbol, arguments);
    }

    static String describe(Sort sort) {
        return sort.equals(Sort.INT) ? "$int" : sort.equals(Sort.REAL) ? "$real" : sort.name();
    }

    /** An individual that differs from every object of another name. */
    Pattern object(String name) {
        return objects.computeIfAbsent(name, _ -> {
            Symbol constant = defined(name, List.of(), use(INDIVIDUAL));
            return Patterns.apply(constant);
        });
    }

    /** A division, which TPTP makes total: at a zero divisor its value is left open. */
    Pattern division(String name, Pattern dividend, Pattern divisor, BinaryOperator<Pattern> exact) {
        Sort sort = divisor.sort();
        Value zero = Value.number(sort, 0);
        if (divisor instanceof Value && !divisor.equals(zero)) {
            return exact.apply(dividend, divisor);
        }
        Variable x = new Variable("X", sort);
        Variable y = new Variable("Y", sort);
        Symbol total = defined(name, List.of(sort, sort), sort);
        Pattern agrees = Patterns.equal(Patterns.apply(total, x, y), exact.apply(x, y));
        theory.axiom(Axiom.of(
                name + " on " + describe(sort), Patterns.implies(Patterns.not(Patterns.equal(y, zero)), agrees)));
        return Patterns.apply(total, dividend, divisor);
    }

    /** A function that TPTP defines. Its sort parameter keeps it apart from a quoted word of the same spelling. */
    private Symbol defined(String name, List<Sort> arguments, Sort result) {
        Symbol symbol = Symbol.of(name, Symbol.Kind.FUNCTION, arguments, result).withParameters(List.of(result));
        theory.symbol(symbol);
        return symbol;
    }

    void separateObjects() {
        if (objects.size() > 1) {
            theory.axiom(Axiom.of("$distinct objects", distinct(List.copyOf(objects.values()))));
        }
    }

    static Pattern distinct(List<Pattern> terms) {
        List<Pattern> pairs = new ArrayList<>();
        for (int i = 0; i < terms.size(); i++) {
            for (Pattern later : terms.subList(i + 1, terms.size())) {
                pairs.add(Patterns.not(Patterns.equal(terms.get(i), later)));
            }
        }
        return Patterns.and(pairs);
    }

    private static String key(String name, int arity, boolean predicate) {
        return name + (predicate ? '?' : '/') + arity;
    }
}
