package org.matchlock.prover.smt;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.matchlock.kernel.smt.Vocabulary;
import org.matchlock.logic.Application;
import org.matchlock.logic.Domain;
import org.matchlock.logic.Pattern;
import org.matchlock.logic.Rational;
import org.matchlock.logic.Sort;
import org.matchlock.logic.Symbol;
import org.matchlock.logic.Value;
import org.matchlock.logic.Variable;
import org.matchlock.logic.model.FiniteCollections;

/**
 * A solver's model, read as elements (see {@link StandardModel}). Whatever the model leaves open, or gives outside a
 * carrier, is filled in arbitrarily. It is never more than a candidate.
 */
public final class SolverModel {
    private final ModelFunctions definitions;
    private final Map<Symbol, String> symbols;
    private final Map<Symbol, String> definedness;
    private final Map<Pattern, String> constants;
    private final Map<Symbol, String> constructors;
    private final Map<Sort, String> sortNames;
    private final Map<Sort, List<Pattern>> carriers = new HashMap<>();
    private final Map<Sort, List<Sexp>> universes = new HashMap<>();
    private final Map<Pattern, Sexp> written = new HashMap<>();

    SolverModel(String text, Vocabulary vocabulary) {
        definitions = new ModelFunctions(text);
        symbols = vocabulary.symbols();
        definedness = vocabulary.definedness();
        constants = vocabulary.constants();
        constructors = new HashMap<>(vocabulary.constructors());
        sortNames = vocabulary.sortNames();
        for (Sort sort : sortNames.keySet()) {
            List<Sexp> elements = new ArrayList<>();
            for (String name; (name = constructors.remove(elementConstructor(sort, elements.size()))) != null; ) {
                elements.add(Sexp.of(name));
            }
            universes.put(sort, elements.isEmpty() ? definitions.universe(sortNames.get(sort)) : elements);
        }
    }

    /** A constructor for giving a sort a fixed size. Models read it as the value with that number. */
    public static Symbol elementConstructor(Sort sort, int number) {
        return Symbol.of("element " + number, Symbol.Kind.CONSTRUCTOR, List.of(), sort);
    }

    /** The element that a free variable of the goal stands for, or null if the model does not say. */
    public @Nullable Pattern valueOf(Variable variable) {
        String name = constants.get(variable);
        return name == null || !definitions.defines(name)
                ? null
                : read(definitions.call(name, List.of()), variable.sort());
    }

    /** The model's elements of an uninterpreted sort, which are values named by number. There is at least one. */
    public List<Pattern> carrier(Sort sort) {
        return carriers.computeIfAbsent(sort, _ -> {
            List<Sexp> universe = universe(sort);
            List<Pattern> elements = new ArrayList<>();
            for (int i = 0; i < Math.max(1, universe.size()); i++) {
                elements.add(new Value(sort, Integer.toString(i)));
                written.put(
                        elements.get(i),
                        i < universe.size() ? universe.get(i) : Sexp.of(sortNames.get(sort) + "!val!0"));
            }
            return elements;
        });
    }

    private List<Sexp> universe(Sort sort) {
        return universes.getOrDefault(sort, List.of());
    }

    /** The value of a function or a partial symbol, or null where it is undefined or the model does not say. */
    public @Nullable Pattern result(Symbol symbol, List<Pattern> elements) {
        String name = symbols.get(symbol);
        String domain = definedness.get(symbol);
        if (name == null || (domain != null && !call(domain, elements).equals(Sexp.TRUE))) {
            return null;
        }
        return read(call(name, elements), symbol.resultSort());
    }

    /** Whether a predicate holds of the elements, or a relation relates them, its result being the last. */
    public boolean relates(Symbol symbol, List<Pattern> elements) {
        String name = symbols.get(symbol);
        return name != null && call(name, elements).equals(Sexp.TRUE);
    }

    private Sexp call(String function, List<Pattern> elements) {
        return definitions.call(function, elements.stream().map(this::write).toList());
    }

    private @Nullable Pattern read(Sexp value, Sort sort) {
        Rational number = sort.domain().isNumber() ? ModelFunctions.rational(value) : Rational.of(BigInteger.ZERO);
        Pattern element = switch (sort.domain()) {
            case BOOL -> new Value(sort, value.equals(Sexp.TRUE));
            case NAT -> new Value(sort, number.roundDown().max(BigInteger.ZERO));
            case INT -> new Value(sort, number.roundDown());
            case REAL -> new Value(sort, number);
            case SEQ -> readSequence(value, sort);
            case SET, MULTISET, MAP, HEAP -> null;
            default -> readFree(value, sort);
        };
        if (element != null) {
            written.putIfAbsent(element, value);
        }
        return element;
    }

    private @Nullable Pattern readSequence(Sexp value, Sort sort) {
        List<Pattern> items = new ArrayList<>();
        for (Sexp rest = value;
                rest.arguments().size() == 2;
                rest = rest.arguments().get(1)) {
            Pattern item = read(rest.arguments().get(0), sort.element());
            if (item == null) {
                return null;
            }
            items.add(item);
        }
        return FiniteCollections.of(sort, items);
    }

    private @Nullable Pattern readFree(Sexp value, Sort sort) {
        boolean isData = false;
        for (Map.Entry<Symbol, String> constructor : constructors.entrySet()) {
            isData |= constructor.getKey().resultSort().equals(sort);
            if (constructor.getValue().equals(value.head())) {
                return readData(constructor.getKey(), value.arguments());
            }
        }
        return isData ? null : carrier(sort).get(Math.max(0, universe(sort).indexOf(value)));
    }

    private @Nullable Pattern readData(Symbol constructor, List<Sexp> values) {
        List<Pattern> fields = new ArrayList<>();
        for (Sexp value : values) {
            Pattern field = read(value, constructor.argumentSort(fields.size()));
            if (field == null) {
                return null;
            }
            fields.add(field);
        }
        return new Application(constructor, fields);
    }

    private Sexp write(Pattern element) {
        Sort sort = element.sort();
        if (element instanceof Application built) {
            return node(
                    constructors.getOrDefault(built.symbol(), "?"),
                    built.arguments().stream().map(this::write).toList());
        }
        if (sort.domain() == Domain.SEQ) {
            Sexp list = Sexp.of("nil." + sortNames.get(sort));
            for (Pattern item : FiniteCollections.items(element).reversed()) {
                list = node("cons." + sortNames.get(sort), List.of(write(item), list));
            }
            return list;
        }
        return sort.domain() == Domain.FREE ? written.getOrDefault(element, Sexp.of("?")) : Sexp.of(element.toString());
    }

    private static Sexp node(String head, List<Sexp> arguments) {
        List<Sexp> items = new ArrayList<>(List.of(Sexp.of(head)));
        items.addAll(arguments);
        return arguments.isEmpty() ? items.get(0) : new Sexp("", items);
    }
}
