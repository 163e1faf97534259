package org.matchlock.languages.theory.scope;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.matchlock.languages.theory.outline.Span;
import org.matchlock.logic.Domain;
import org.matchlock.logic.Location;
import org.matchlock.logic.Sort;
import org.matchlock.logic.Symbol;
import org.matchlock.logic.Variable;
import org.matchlock.logic.theory.Theory;

/** The sorts, variables and operators that a theory can name. It grows while the theory is read. */
public final class Scope {
    private final Sorts sorts = new Sorts(this);
    private final @Nullable Consumer<Mention> listener;
    private final Map<String, Set<Operator>> operators = new LinkedHashMap<>();
    private final Map<String, Sort> variables = new HashMap<>();
    private final Map<String, Location> ownVariables = new HashMap<>();
    private final Map<String, Location> ownConstants = new HashMap<>();
    private final Map<String, Location> variableLocations = new HashMap<>();
    private final Set<String> contested = new HashSet<>();
    private final Set<String> freeInNotations = new HashSet<>();

    public Scope() {
        this(null);
    }

    /** A scope that tells a listener what each piece of text that is read in it means. */
    public Scope(@Nullable Consumer<Mention> listener) {
        this.listener = listener;
    }

    public void mention(Span span, Supplier<String> description, Location declaration) {
        if (listener != null) {
            listener.accept(new Mention(span, description.get(), declaration));
        }
    }

    /** The names of a theory from any notation. Its injections become coercions. */
    public static Scope of(Theory theory) {
        Scope scope = new Scope();
        for (Symbol symbol : theory.symbols()) {
            scope.add(new Operator.Declared(Fixity.of(symbol), Signature.of(symbol), Location.NONE));
        }
        theory.sorts().forEach(scope.sorts::use);
        for (Sort sort : List.copyOf(scope.sorts.known())) {
            if (Library.THEORIES.get(sort.name()) == sort.domain() && !isTaken(theory, sort)) {
                scope.openAlone(sort.domain());
            }
        }
        List.copyOf(scope.sorts.known()).forEach(scope.sorts::adopt);
        return scope;
    }

    private static boolean isTaken(Theory theory, Sort builtIn) {
        return theory.sorts().contains(Sort.of(builtIn.name()));
    }

    public Sorts sorts() {
        return sorts;
    }

    /** Imports a bundled theory with those that it builds on. */
    public void open(Domain library) {
        openAlone(Domain.BOOL);
        if (library.isCollection()) {
            openAlone(Domain.NAT);
        }
        openAlone(library);
    }

    private void openAlone(Domain library) {
        if (sorts.open(library)) {
            Library.operators(library).forEach(this::add);
        }
    }

    /** Imports all that another scope names, or throws {@link Clash}. */
    public void include(Scope other) {
        sorts.include(other.sorts);
        other.operators.values().forEach(overloads -> overloads.forEach(this::importOperator));
        other.variables.forEach((name, sort) -> {
            Sort earlier = variables.put(name, sort);
            if (earlier != null && !earlier.equals(sort)) {
                contested.add(name);
            }
        });
        variableLocations.putAll(other.variableLocations);
        contested.addAll(other.contested);
        freeInNotations.addAll(other.freeInNotations);
    }

    private void importOperator(Operator operator) {
        if (operator instanceof Operator.Declared declared
                && !operators(operator.fixity().name()).contains(operator)) {
            requireNew(declared);
        }
        add(operator);
    }

    /** Adds an operator, or throws {@link Clash}. A constant hides an imported variable of its name. */
    public void declare(Operator.Declared operator) {
        requireNew(operator);
        add(operator);
        if (operator.arity() == 0) {
            claimName(operator.fixity().name(), operator.location(), ownConstants, ownVariables);
            variables.remove(operator.fixity().name());
        }
    }

    private static void claimName(
            String name, Location location, Map<String, Location> mine, Map<String, Location> others) {
        Location other = others.get(name);
        if (other != null) {
            throw new Clash("a name cannot be both a variable and a constant, and '" + name + "'", other);
        }
        mine.put(name, location);
    }

    private void requireNew(Operator.Declared operator) {
        Signature signature = operator.signature();
        for (Operator other : operators(operator.fixity().name())) {
            if (other instanceof Operator.Declared earlier
                    && earlier.signature().arguments().equals(signature.arguments())
                    && earlier.signature().result().equals(signature.result())) {
                throw new Clash(
                        "'" + operator.fixity().name() + " : " + signature.describe() + "'", earlier.location());
            }
        }
    }

    private void add(Operator operator) {
        operators
                .computeIfAbsent(operator.fixity().name(), _ -> new LinkedHashSet<>())
                .add(operator);
        if (operator instanceof Operator.Declared declared) {
            Signature signature = declared.signature();
            signature.arguments().forEach(sorts::use);
            sorts.use(signature.result());
            if (signature.symbol() != null) {
                sorts.note(signature.symbol());
            }
        }
    }

    /** Gives a name its sort, in place of what an import made of it, or throws {@link Clash}. */
    public void declareVariable(String name, Sort sort, Location location) {
        claimName(name, location, ownVariables, ownConstants);
        variables.put(name, sort);
        variableLocations.put(name, location);
        contested.remove(name);
        sorts.use(sort);
    }

    public @Nullable Sort variable(String name) {
        return contested.contains(name) ? null : variables.get(name);
    }

    public Location declarationOf(String variable) {
        return variableLocations.getOrDefault(variable, Location.NONE);
    }

    /** Where an operator got this signature; nowhere if it is built in. */
    public Location declarationOf(String name, Signature signature) {
        for (Operator operator : operators(name)) {
            if (operator instanceof Operator.Declared declared
                    && declared.signature().equals(signature)) {
                return declared.location();
            }
        }
        return Location.NONE;
    }

    public boolean isObserved() {
        return listener != null;
    }

    /** Whether two imports give this variable different sorts. */
    public boolean isContested(String name) {
        return contested.contains(name);
    }

    /** Records that a variable is free in the body of a notation. */
    public void protect(Variable free) {
        freeInNotations.add(free.name());
    }

    /** The name for a bound variable. It differs from the written one if that would capture a notation's variable. */
    public String boundName(String written) {
        return freeInNotations.contains(written) ? written + '″' : written;
    }

    /** The inverse of {@link #boundName}. */
    public static String writtenName(String bound) {
        return bound.length() > 1 && bound.endsWith("″") ? bound.substring(0, bound.length() - 1) : bound;
    }

    public Set<Operator> operators(String name) {
        return operators.getOrDefault(name, Set.of());
    }

    /** Each mixfix form once. */
    public Set<Fixity> mixfixes() {
        Set<Fixity> fixities = new LinkedHashSet<>();
        for (Set<Operator> overloads : operators.values()) {
            for (Operator operator : overloads) {
                if (operator.fixity().mixfix()) {
                    fixities.add(operator.fixity());
                }
            }
        }
        return fixities;
    }

    /** Whether a variable or an operator is written as this plain name. */
    public boolean names(String name) {
        for (Operator operator : operators(name)) {
            if (!operator.fixity().mixfix()) {
                return true;
            }
        }
        return variables.containsKey(name);
    }

    public Set<String> allNames() {
        Set<String> names = new HashSet<>(operators.keySet());
        names.addAll(variables.keySet());
        return names;
    }

    /** The bundled theory that would bring in a name or a token; empty if none does. */
    public static String libraryOf(String word) {
        for (String theory : List.of("Bool", "Nat", "Int", "Real", "Seq", "Heap", "Set", "MultiSet")) {
            for (BuiltIn builtIn : Library.operators(requireNonNull(Library.THEORIES.get(theory)))) {
                if (builtIn.fixity().pieces().contains(word)) {
                    return theory;
                }
            }
        }
        return "";
    }
}
