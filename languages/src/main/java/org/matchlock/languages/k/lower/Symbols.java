package org.matchlock.languages.k.lower;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.matchlock.languages.k.module.Signature;
import org.matchlock.languages.k.outer.Attributes;
import org.matchlock.languages.k.outer.Labels;
import org.matchlock.languages.k.outer.Production;
import org.matchlock.languages.k.outer.Sorts;
import org.matchlock.languages.k.outer.Span;
import org.matchlock.logic.Domain;
import org.matchlock.logic.Sort;
import org.matchlock.logic.Symbol;

/** The sort for each K sort and the symbol for each production, and the way back. */
public final class Symbols {
    private final Signature signature;
    private final Set<String> anywhere;
    private final Set<String> overloaded = new HashSet<>();
    private final Set<String> sortsWithValues = new HashSet<>();
    private final Map<String, Sort> sorts = new HashMap<>();
    private final Map<Sort, String> sortNames = new HashMap<>();
    private final IdentityHashMap<Production, Symbol> symbols = new IdentityHashMap<>();
    private final Map<Symbol, Production> productions = new LinkedHashMap<>();
    private final Map<String, Symbol> injections = new HashMap<>();
    private final Map<String, Symbol> imported;
    private final Map<String, Sort> importedSorts;
    private final Symbol empty;
    private final Symbol cons;
    private final Symbol append;

    /**
     * The labels in {@code anywhere} are constructors that have equations. The imported symbols, by label, and sorts come
     * from theories that the definition requires.
     */
    public Symbols(
            Signature signature, Set<String> anywhere, Map<String, Symbol> imported, Map<String, Sort> importedSorts) {
        this.signature = signature;
        this.anywhere = anywhere;
        this.imported = imported;
        this.importedSorts = importedSorts;
        sorts.putAll(importedSorts);
        for (Map.Entry<String, Sort> sort : importedSorts.entrySet()) {
            sortNames.put(sort.getValue(), sort.getKey());
        }
        for (Production production : signature.productions()) {
            for (Production specific : signature.overloads().below(production)) {
                overloaded.add(production.label());
                overloaded.add(specific.label());
            }
            if (production.attributes().get("hook", "").endsWith("2token")) {
                sortsWithValues.add(production.sort());
            }
        }
        Sort k = sort(Sorts.K);
        this.empty = Symbol.of("dotk", Symbol.Kind.CONSTRUCTOR, List.of(), k);
        this.cons = Symbol.of("kseq", Symbol.Kind.CONSTRUCTOR, List.of(sort(Sorts.ITEM), k), k);
        this.append = Symbol.of("append", Symbol.Kind.FUNCTION, List.of(k, k), k)
                .withAttributes(convert(Attributes.flags("function", "total")));
    }

    Signature signature() {
        return signature;
    }

    Symbol emptySequence() {
        return empty;
    }

    Symbol sequence() {
        return cons;
    }

    Symbol append() {
        return append;
    }

    /** The symbols of the definition itself that have been handed out so far. */
    List<Symbol> all() {
        List<Symbol> all = new ArrayList<>(productions.keySet());
        all.removeAll(imported.values());
        return all;
    }

    public Sort sort(String name) {
        Sort sort = sorts.get(name);
        if (sort == null) {
            Domain domain = Domain.forHook(hook(name));
            List<Sort> arguments = new ArrayList<>();
            for (String argument : domain.isCollection() ? elementSorts(name, domain) : Sorts.parameters(name)) {
                arguments.add(sort(argument));
            }
            sort = new Sort(Sorts.head(name), arguments, domain);
            sorts.put(name, sort);
            sortNames.put(sort, name);
        }
        return sort;
    }

    public String name(Sort sort) {
        return sortNames.getOrDefault(sort, sort.name());
    }

    /** Notes that a rule has a token of the sort, as {@code #token} allows for any. */
    void useValue(String sort) {
        sortsWithValues.add(sort);
    }

    boolean isImported(String sort) {
        return importedSorts.containsKey(sort);
    }

    boolean hasValues(String sort) {
        return sortsWithValues.contains(sort);
    }

    @Nullable
    String hook(String sort) {
        return signature.attributes(sort).get("hook");
    }

    private List<String> elementSorts(String collection, Domain domain) {
        for (Production production : signature.productions()) {
            if (production.sort().equals(collection)
                    && production.attributes().get("hook", "").endsWith(".element")
                    && !production.argumentSorts().contains(collection)) {
                return production.argumentSorts();
            }
        }
        return Collections.nCopies(domain.isMap() ? 2 : 1, Sorts.ITEM);
    }

    Symbol injection(String from, String to) {
        return injections.computeIfAbsent(from + "<" + to, _ -> Symbol.injection(sort(from), sort(to)));
    }

    /** The symbol of a production that has no sort parameters left. */
    Symbol symbol(Production production) {
        Symbol symbol = symbols.get(production);
        if (symbol == null) {
            symbol = declare(production, widths(production));
            symbols.put(production, symbol);
            productions.putIfAbsent(symbol, production);
        }
        return symbol;
    }

    /** The symbol of a parametric production at the given sorts. */
    Symbol instance(Production general, Map<String, String> binding) {
        List<Sort> parameters = new ArrayList<>();
        for (String parameter : general.parameters()) {
            parameters.add(sort(binding.getOrDefault(parameter, Sorts.K)));
        }
        Production instance = general.substitute(binding);
        Symbol symbol = declare(instance, parameters);
        productions.putIfAbsent(symbol, instance);
        return symbol;
    }

    Symbol imported(Production production) {
        Symbol symbol = Objects.requireNonNull(imported.get(production.label()));
        productions.putIfAbsent(symbol, production);
        return symbol;
    }

    /** The production that prints the symbol. One that K has no syntax for prints as a call. */
    Production production(Symbol symbol) {
        Production known = productions.get(symbol);
        if (known == null) {
            known = signature.production(symbol.name());
        }
        if (known != null
                && known.argumentSorts().size() == symbol.argumentSorts().size()) {
            return known;
        }
        List<String> arguments = symbol.argumentSorts().stream().map(this::name).toList();
        String result = name(symbol.resultSort());
        return Production.call(result, symbol.name(), arguments, symbol.name(), Attributes.NONE, Span.NONE);
    }

    /** The values that an instance gives to the parameters of sorts such as {@code MInt{Width}}. */
    private List<Sort> widths(Production instance) {
        Production general = signature.production(instance.label());
        if (general == null || general.parameters().isEmpty()) {
            return List.of();
        }
        Map<String, String> binding = new HashMap<>();
        bind(general.sort(), instance.sort(), binding);
        for (int i = 0; i < general.argumentSorts().size(); i++) {
            bind(general.argumentSorts().get(i), instance.argumentSorts().get(i), binding);
        }
        return general.parameters().stream()
                .map(p -> sort(binding.getOrDefault(p, Sorts.K)))
                .toList();
    }

    private static void bind(String template, String sort, Map<String, String> binding) {
        binding.put(template, sort);
        List<String> parameters = Sorts.parameters(template);
        for (int i = 0; i < Math.min(parameters.size(), Sorts.parameters(sort).size()); i++) {
            binding.put(parameters.get(i), Sorts.parameters(sort).get(i));
        }
    }

    private Symbol declare(Production production, List<Sort> parameters) {
        List<Sort> arguments = new ArrayList<>();
        for (String argument : production.argumentSorts()) {
            arguments.add(sort(argument));
        }
        Attributes attributes = production.attributes().without(Labels.SHORT_LABEL, "generated");
        return Symbol.of(production.label(), kind(production), arguments, sort(production.sort()))
                .withParameters(parameters)
                .withAttributes(
                        convert(anywhere.contains(production.label()) ? attributes.with("anywhere") : attributes));
    }

    private Symbol.Kind kind(Production production) {
        if (production.isFunction()) {
            boolean total = production.has("total") || production.has("functional");
            return total ? Symbol.Kind.FUNCTION : Symbol.Kind.PARTIAL;
        }
        boolean hasLaws = anywhere.contains(production.label())
                || overloaded.contains(production.label())
                || production.attributes().isMacro()
                || production.has("assoc")
                || production.has("comm")
                || production.has("idem")
                || sort(production.sort()).domain() != Domain.FREE;
        return hasLaws ? Symbol.Kind.FUNCTION : Symbol.Kind.CONSTRUCTOR;
    }

    static org.matchlock.logic.Attributes convert(Attributes attributes) {
        return new org.matchlock.logic.Attributes(attributes.asMap());
    }
}
