package org.matchlock.logic.theory;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.matchlock.logic.Attributes;
import org.matchlock.logic.IllSorted;
import org.matchlock.logic.Patterns;
import org.matchlock.logic.Sort;
import org.matchlock.logic.Symbol;
import org.matchlock.logic.rewriting.RewriteSystem;

/** A signature with its axioms, definitions and rewrite rules, imports included. Theories are compared by identity. */
public final class Theory {
    private final String name;
    private final List<Sort> sorts;
    private final Set<Sort> tokenSorts;
    private final List<Symbol> symbols;
    private final Map<Sort, DataType> dataTypes;
    private final Map<Symbol, Inductive> inductives;
    private final List<Axiom> axioms;
    private final RewriteSystem rewriting;
    private final Attributes attributes;

    private Theory(Builder builder) {
        name = builder.name;
        sorts = List.copyOf(builder.sorts);
        tokenSorts = new LinkedHashSet<>(builder.tokenSorts);
        symbols = List.copyOf(builder.symbols);
        dataTypes = new LinkedHashMap<>(builder.dataTypes);
        inductives = new LinkedHashMap<>(builder.inductives);
        axioms = List.copyOf(builder.axioms);
        rewriting = builder.rewriting;
        attributes = builder.attributes;
    }

    public static Builder builder(String name) {
        return new Builder(name);
    }

    public Builder toBuilder() {
        return builder(name).include(this).rewriting(rewriting).attributes(attributes);
    }

    public String name() {
        return name;
    }

    /** The declared sorts. Patterns may also use built-in ones. */
    public List<Sort> sorts() {
        return sorts;
    }

    /** Whether a free sort has values, such as identifiers, beside what its symbols build. */
    public boolean hasTokens(Sort sort) {
        return tokenSorts.contains(sort);
    }

    /** The declared symbols, among them every constructor. Built-in operations and injections need no declaration. */
    public List<Symbol> symbols() {
        return symbols;
    }

    public List<DataType> dataTypes() {
        return List.copyOf(dataTypes.values());
    }

    public Optional<DataType> dataType(Sort sort) {
        return Optional.ofNullable(dataTypes.get(sort));
    }

    public List<Inductive> inductives() {
        return List.copyOf(inductives.values());
    }

    public Optional<Inductive> inductive(Symbol symbol) {
        return Optional.ofNullable(inductives.get(symbol));
    }

    /** The inductive symbols that this one depends on, directly or not. It is among them if it is recursive. */
    public Set<Symbol> dependencies(Symbol symbol) {
        Set<Symbol> reached = new LinkedHashSet<>();
        Deque<Symbol> waiting = new ArrayDeque<>(List.of(symbol));
        while (!waiting.isEmpty()) {
            Inductive definition = inductives.get(waiting.pop());
            for (Symbol called : definition == null ? Set.<Symbol>of() : Patterns.symbols(definition.body())) {
                if (inductives.containsKey(called) && reached.add(called)) {
                    waiting.add(called);
                }
            }
        }
        return reached;
    }

    /** The symbols that are defined by mutual recursion with this one. */
    public Set<Symbol> recursiveGroup(Symbol symbol) {
        Set<Symbol> group = dependencies(symbol);
        group.removeIf(other -> !dependencies(other).contains(symbol));
        return group;
    }

    public List<Axiom> axioms() {
        return axioms;
    }

    public RewriteSystem rewriting() {
        return rewriting;
    }

    public Attributes attributes() {
        return attributes;
    }

    @Override
    public String toString() {
        return name;
    }

    /** Collects a theory's parts in order. Adding a part twice has no effect. */
    public static final class Builder {
        private final String name;
        private final Set<Sort> sorts = new LinkedHashSet<>();
        private final Set<Sort> tokenSorts = new LinkedHashSet<>();
        private final Set<Symbol> symbols = new LinkedHashSet<>();
        private final Map<Sort, DataType> dataTypes = new LinkedHashMap<>();
        private final Map<Symbol, Inductive> inductives = new LinkedHashMap<>();
        private final Set<Axiom> axioms = new LinkedHashSet<>();
        private RewriteSystem rewriting = RewriteSystem.NONE;
        private Attributes attributes = Attributes.NONE;

        private Builder(String name) {
            this.name = name;
        }

        /** Adds all of the other theory but its rewrite rules and attributes. */
        public Builder include(Theory other) {
            sorts.addAll(other.sorts);
            tokenSorts.addAll(other.tokenSorts);
            symbols.addAll(other.symbols);
            other.dataTypes.values().forEach(this::dataType);
            other.inductives.values().forEach(this::inductive);
            axioms.addAll(other.axioms);
            return this;
        }

        public Builder sort(Sort sort) {
            sorts.add(sort);
            return this;
        }

        /** Adds a free sort that has values. */
        public Builder tokenSort(Sort sort) {
            tokenSorts.add(sort);
            return sort(sort);
        }

        public Builder symbol(Symbol symbol) {
            symbols.add(symbol);
            return this;
        }

        /** Adds the data type with its sort and constructors. */
        public Builder dataType(DataType dataType) {
            defineOnce(dataTypes, dataType.sort(), dataType);
            symbols.addAll(dataType.constructors());
            return sort(dataType.sort());
        }

        /** Adds the definition with its symbol. */
        public Builder inductive(Inductive definition) {
            defineOnce(inductives, definition.symbol(), definition);
            return symbol(definition.symbol());
        }

        private static <K, V> void defineOnce(Map<K, V> definitions, K name, V definition) {
            V earlier = definitions.putIfAbsent(name, definition);
            if (earlier != null && !earlier.equals(definition)) {
                throw new IllSorted(name + " has two different definitions");
            }
        }

        public Builder axiom(Axiom axiom) {
            axioms.add(axiom);
            return this;
        }

        public Builder rewriting(RewriteSystem system) {
            rewriting = system;
            return this;
        }

        public Builder attributes(Attributes newAttributes) {
            attributes = newAttributes;
            return this;
        }

        public Theory build() {
            return new Theory(this);
        }
    }
}
