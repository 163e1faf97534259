package org.matchlock.kernel.smt;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.matchlock.logic.Domain;
import org.matchlock.logic.Pattern;
import org.matchlock.logic.Sort;
import org.matchlock.logic.Symbol;
import org.matchlock.logic.theory.DataType;
import org.matchlock.logic.theory.Theory;

/**
 * Solver sorts. Inductive data and sequences are solver data types, and other carriers are uninterpreted. Naturals are
 * integers and heaps are maps, so a solver sort may be larger than the carrier: a <i>guard</i> picks the carrier out.
 */
final class Sorts {
    private final Theory theory;
    private final Script script;
    private final Consumer<Pattern> laws;
    private final Map<Sort, String> names = new HashMap<>();
    private final Map<Symbol, String> constructors = new HashMap<>();
    private final Map<Sort, String> guards = new HashMap<>();

    private final CollectionFacts collections;

    Sorts(Theory theory, Script script, Consumer<Pattern> laws) {
        this.theory = theory;
        this.script = script;
        this.laws = laws;
        this.collections = new CollectionFacts(script, this);
    }

    CollectionFacts collections() {
        return collections;
    }

    String name(Sort sort) {
        return switch (sort.domain()) {
            case BOOL -> "Bool";
            case NAT, INT -> "Int";
            case REAL -> "Real";
            default -> {
                String known = names.get(sort);
                yield known != null ? known : declare(sort);
            }
        };
    }

    List<String> names(List<Sort> sorts) {
        List<String> result = new ArrayList<>();
        for (Sort sort : sorts) {
            result.add(name(sort));
        }
        return result;
    }

    Map<Sort, String> declared() {
        return names;
    }

    /** The solver's constructor for that of an inductive data type, or null for any other symbol. */
    @Nullable
    String constructor(Symbol symbol) {
        if (symbol.kind() == Symbol.Kind.CONSTRUCTOR) {
            name(symbol.resultSort());
        }
        return constructors.get(symbol);
    }

    Map<Symbol, String> constructors() {
        return constructors;
    }

    private String declare(Sort sort) {
        String name = script.name(sort.name());
        names.put(sort, name);
        DataType data = theory.dataType(sort).orElse(null);
        if (sort.domain() == Domain.SEQ) {
            String cons = "(cons." + name + " (head." + name + " " + name(sort.element()) + ") (tail." + name + " "
                    + name + "))";
            script.declareDataType(name, List.of("(nil." + name + ")", cons));
        } else if (data != null && data.inductive()) {
            script.declareDataType(
                    name,
                    data.constructors().stream().map(this::declareConstructor).toList());
        } else {
            script.declareSort(name);
            if (data != null) {
                laws.accept(data.noJunk());
            }
        }
        return name;
    }

    private String declareConstructor(Symbol constructor) {
        String name = script.name(constructor.name());
        constructors.put(constructor, name);
        List<String> parts = new ArrayList<>(List.of(name));
        for (Sort field : constructor.argumentSorts()) {
            parts.add("(" + script.name("field") + " " + name(field) + ")");
        }
        return "(" + String.join(" ", parts) + ")";
    }

    /** The formula that says that a term of the solver sort is in the carrier. */
    String guard(Sort sort, String term) {
        if (sort.domain() == Domain.NAT) {
            return Smt.call(">=", term, "0");
        }
        if (!isNarrower(sort, new HashSet<>())) {
            return Smt.TRUE;
        }
        String guard = guards.get(sort);
        if (guard == null) {
            guard = script.declareFunction("in-" + sort.name(), List.of(name(sort)), "Bool");
            guards.put(sort, guard);
            defineGuard(sort, guard);
        }
        return Smt.call(guard, term);
    }

    /** The guard on an element of a collection, or on a key. */
    String elementGuard(Sort collection, String term) {
        String zero = collection.element().domain() == Domain.REAL ? "0.0" : "0";
        return Smt.and(
                guard(collection.element(), term),
                collection.domain() == Domain.HEAP ? Smt.call("distinct", term, zero) : Smt.TRUE);
    }

    private boolean isNarrower(Sort sort, Set<Sort> seen) {
        if (sort.domain() == Domain.NAT || sort.domain() == Domain.HEAP) {
            return true;
        }
        List<Sort> parts = new ArrayList<>(sort.domain().isCollection() ? sort.arguments() : List.of());
        for (Symbol constructor : inductiveConstructors(sort)) {
            parts.addAll(constructor.argumentSorts());
        }
        return !parts.isEmpty() && seen.add(sort) && parts.stream().anyMatch(part -> isNarrower(part, seen));
    }

    private List<Symbol> inductiveConstructors(Sort sort) {
        DataType data = theory.dataType(sort).orElse(null);
        return data != null && data.inductive() ? data.constructors() : List.of();
    }

    private void defineGuard(Sort sort, String guard) {
        String name = name(sort);
        if (sort.domain() == Domain.SEQ) {
            defineGuardOn("nil." + name, List.of(), guard);
            defineGuardOn("cons." + name, List.of(sort.element(), sort), guard);
        }
        for (Symbol constructor : inductiveConstructors(sort)) {
            defineGuardOn(Objects.requireNonNull(constructor(constructor)), constructor.argumentSorts(), guard);
        }
        if (sort.domain().isCollection() && sort.domain() != Domain.SEQ) {
            collections.defineGuard(sort);
        }
    }

    private void defineGuardOn(String constructor, List<Sort> fields, String guard) {
        forAllArguments(
                fields,
                arguments -> Smt.call(guard, Smt.call(constructor, arguments)),
                (built, arguments) -> Smt.call("=", built, guards(fields, arguments)));
    }

    String guards(List<Sort> sorts, List<String> terms) {
        List<String> all = new ArrayList<>();
        for (int i = 0; i < sorts.size(); i++) {
            all.add(guard(sorts.get(i), terms.get(i)));
        }
        return Smt.and(all);
    }

    /** Asserts a fact about a term for all arguments of the solver sorts, to be used wherever the term occurs. */
    void forAllArguments(
            List<Sort> sorts, Function<List<String>, String> term, BiFunction<String, List<String>, String> fact) {
        List<String> arguments = new ArrayList<>();
        List<String> declarations = new ArrayList<>();
        for (Sort sort : sorts) {
            arguments.add("x" + arguments.size());
            declarations.add(Smt.call(arguments.getLast(), name(sort)));
        }
        String trigger = term.apply(arguments);
        String body = fact.apply(trigger, arguments);
        script.assertThat(
                sorts.isEmpty() || body.equals(Smt.TRUE)
                        ? body
                        : Smt.quantify("forall", declarations, Smt.triggered(body, trigger)));
    }
}
