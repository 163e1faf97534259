package org.matchlock.languages.kore;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;
import org.matchlock.logic.Attributes;
import org.matchlock.logic.Domain;
import org.matchlock.logic.IllSorted;
import org.matchlock.logic.Operation;
import org.matchlock.logic.Sort;
import org.matchlock.logic.Symbol;
import org.matchlock.logic.theory.Theory;

/**
 * Looks up the sorts and symbols of a module. Names are decoded into K's labels, so that a theory is the same whether it
 * came from K or from Kore. A name that K did not encode is kept, and recorded for the printer.
 */
final class KoreSignature {
    /** The symbol attribute with a Kore name that is not the encoding of the label. */
    static final String VERBATIM_SYMBOL = "#koreName";

    /** The theory attribute that lists the sorts whose names are not encoded. */
    static final String VERBATIM_SORTS = "#koreSorts";

    private final Map<String, Declaration> sortDeclarations;
    private final Map<String, Declaration> symbolDeclarations;
    private final Set<String> overloaded;
    private final Map<String, Sort> plainSorts = new HashMap<>();
    private final Set<String> sortsUnderWay = new HashSet<>();
    private final Map<String, Map<List<Sort>, Symbol>> instances = new HashMap<>();

    /** The overloaded symbols, given by their Kore names, are not free whatever their attributes say. */
    KoreSignature(KoreModule module, Set<String> overloaded) {
        this.sortDeclarations = byName(module.sorts());
        this.symbolDeclarations = byName(module.symbols());
        this.overloaded = overloaded;
    }

    private static Map<String, Declaration> byName(List<Declaration> declarations) {
        Map<String, Declaration> byName = new LinkedHashMap<>();
        for (Declaration declaration : declarations) {
            if (byName.put(declaration.name(), declaration) != null) {
                throw declaration.head().error(declaration.name() + " is declared twice");
            }
        }
        return byName;
    }

    /** Adds every sort and symbol that has no parameters. */
    void declareIn(Theory.Builder theory) {
        StringJoiner verbatim = new StringJoiner(" ");
        StringJoiner generated = new StringJoiner(" ");
        for (Declaration sort : sortDeclarations.values()) {
            if (sort.head().sorts().isEmpty()) {
                Sort declared = sort(sort, List.of());
                theory.sort(declared);
                if (declared.domain() == Domain.FREE && sort.attributes().has("hasDomainValues")) {
                    theory.tokenSort(declared);
                }
                if (isGenerated(sort)) {
                    generated.add(declared.name());
                }
            }
            if (label(Mangling.SORT, sort.name(), sortDeclarations).equals(sort.name())) {
                verbatim.add(sort.name());
            }
        }
        for (Declaration symbol : symbolDeclarations.values()) {
            if (!symbol.isAlias() && symbol.head().sorts().size() == (isPredicate(symbol) ? 1 : 0)) {
                theory.symbol(symbol(symbol, isPredicate(symbol) ? List.of(Sort.ANY) : List.of(), symbol.head()));
            }
        }
        theory.attributes(Attributes.NONE
                .with(VERBATIM_SORTS, verbatim.toString())
                .with("generated-sorts", generated.toString()));
    }

    /** Adds the instances of parametric symbols that have been used, other than injections. */
    void declareInstancesIn(Theory.Builder theory) {
        for (String name : symbolDeclarations.keySet()) {
            for (Symbol instance : instances.getOrDefault(name, Map.of()).values()) {
                if (instance.kind() != Symbol.Kind.INJECTION) {
                    theory.symbol(instance);
                }
            }
        }
    }

    /** K means a sort to hold nothing but what its constructors and subsorts build. Other authors need not. */
    private boolean isGenerated(Declaration sort) {
        return symbolDeclarations.containsKey("kseq")
                && !sort.attributes().has("hook")
                && !sort.attributes().has("hasDomainValues")
                && !hasParametricConstructor(sort);
    }

    /** It has instances that no axiom mentions, so the theory's symbols are not all that build the sort. */
    private boolean hasParametricConstructor(Declaration sort) {
        return symbolDeclarations.values().stream()
                .filter(symbol ->
                        !symbol.head().sorts().isEmpty() && symbol.attributes().has("constructor"))
                .map(symbol -> Objects.requireNonNull(symbol.result()))
                .anyMatch(result -> result.form() == Node.Form.SORT_VARIABLE
                        || result.name().equals(sort.name()));
    }

    List<Sort> sorts(List<Node> nodes, Map<String, Sort> bindings) {
        if (nodes.isEmpty()) {
            return List.of();
        }
        List<Sort> sorts = new ArrayList<>(nodes.size());
        for (Node node : nodes) {
            sorts.add(sort(node, bindings));
        }
        return sorts;
    }

    Sort sort(Node node, Map<String, Sort> bindings) {
        if (node.form() == Node.Form.SORT_VARIABLE) {
            Sort bound = bindings.get(node.name());
            if (bound == null) {
                throw node.error(node.name() + " is not a sort variable here; a sort is written " + node.name() + "{}");
            }
            return bound;
        }
        Declaration declaration = sortDeclarations.get(node.name());
        if (declaration == null) {
            throw node.error("the sort " + node.name() + " is not declared");
        }
        if (declaration.head().sorts().size() != node.sorts().size()) {
            throw node.error(
                    node.name() + " takes " + declaration.head().sorts().size() + " sort parameters");
        }
        return sort(declaration, sorts(node.sorts(), bindings));
    }

    private Sort sort(Declaration declaration, List<Sort> parameters) {
        Sort sort = plainSorts.get(declaration.name());
        if (sort != null) {
            return sort;
        }
        Domain domain = domain(declaration.attributes().text("hook"));
        List<Sort> arguments =
                domain.isCollection() && parameters.isEmpty() ? elementSorts(declaration, domain) : parameters;
        try {
            sort = new Sort(label(Mangling.SORT, declaration.name(), sortDeclarations), arguments, domain);
        } catch (IllSorted e) {
            throw declaration.head().error(String.valueOf(e.getMessage()));
        }
        if (parameters.isEmpty()) {
            plainSorts.put(declaration.name(), sort);
        }
        return sort;
    }

    private static Domain domain(String hook) {
        return hook.isEmpty()
                ? Domain.FREE
                : Objects.requireNonNullElse(ownHook(hook, Domain.values()), Domain.forHook(hook));
    }

    private static <T extends Enum<T>> @Nullable T ownHook(String hook, T[] candidates) {
        for (int i = 0; i < candidates.length && hook.startsWith(KoreAttributes.OWN_HOOK); i++) {
            if (hook.equals(KoreAttributes.OWN_HOOK + candidates[i].name())) {
                return candidates[i];
            }
        }
        return null;
    }

    /** Kore does not give a collection's element sorts; the symbol that makes a singleton does. */
    private List<Sort> elementSorts(Declaration collection, Domain domain) {
        if (!sortsUnderWay.add(collection.name())) {
            throw collection.head().error("the collection sort " + collection.name() + " contains itself");
        }
        for (Declaration symbol : symbolDeclarations.values()) {
            Node result = symbol.result();
            if (result != null
                    && result.name().equals(collection.name())
                    && symbol.attributes().text("hook").endsWith(".element")) {
                return sorts(symbol.head().arguments(), Map.of());
            }
        }
        return Collections.nCopies(domain.isMap() ? 2 : 1, Sort.of("KItem"));
    }

    Declaration declaration(Node use) {
        Declaration declaration = symbolDeclarations.get(use.name());
        if (declaration == null) {
            throw use.error("the symbol " + use.name() + " is not declared");
        }
        return declaration;
    }

    static boolean isPredicate(Declaration symbol) {
        return !symbol.head().sorts().isEmpty() && symbol.attributes().has(KoreAttributes.PREDICATE);
    }

    /** The sort parameters at which a symbol has been used so far. */
    List<List<Sort>> usesOf(String name) {
        return List.copyOf(instances.getOrDefault(name, Map.of()).keySet());
    }

    Symbol symbol(Declaration declaration, List<Sort> parameters, Node use) {
        Map<List<Sort>, Symbol> known = instances.get(declaration.name());
        if (known == null) {
            known = new LinkedHashMap<>(2);
            instances.put(declaration.name(), known);
        }
        Symbol symbol = known.get(parameters);
        if (symbol == null) {
            try {
                symbol = instantiate(declaration, parameters, declaration.bind(parameters, use));
            } catch (IllSorted e) {
                throw use.error(String.valueOf(e.getMessage()));
            }
            known.put(parameters, symbol);
        }
        return symbol;
    }

    private Symbol instantiate(Declaration declaration, List<Sort> parameters, Map<String, Sort> bindings) {
        List<Sort> arguments = sorts(declaration.head().arguments(), bindings);
        Sort result = sort(Objects.requireNonNull(declaration.result()), bindings);
        if (declaration.attributes().has("sortInjection") && arguments.size() == 1) {
            return Symbol.injection(arguments.getFirst(), result);
        }
        String label = label(Mangling.SYMBOL, declaration.name(), symbolDeclarations);
        Attributes attributes = declaration.attributes().toLogic();
        Symbol symbol = isPredicate(declaration)
                ? Symbol.predicate(label, arguments).withParameters(parameters.subList(0, parameters.size() - 1))
                : Symbol.of(label, kind(declaration), arguments, result).withParameters(parameters);
        symbol = symbol.withAttributes(
                label.equals(declaration.name()) ? attributes.with(VERBATIM_SYMBOL, label) : attributes);
        Operation operation =
                attributes.has("hook") ? ownHook(declaration.attributes().text("hook"), Operation.values()) : null;
        Node laws = declaration.attributes().find(KoreAttributes.LAWS);
        if (laws != null && arguments.size() == 2) {
            return symbol.withLaws(laws(new KoreAttributes(laws.arguments()), bindings));
        }
        return operation == null ? symbol : symbol.withOperation(operation);
    }

    private Symbol.Laws laws(KoreAttributes laws, Map<String, Sort> bindings) {
        Node attribute = laws.find("unit");
        Symbol unit = null;
        for (Node use : attribute == null ? List.<Node>of() : attribute.arguments()) {
            if (!declaration(use).head().arguments().isEmpty()) {
                throw use.error("a unit must be a constant");
            }
            unit = symbol(declaration(use), sorts(use.sorts(), bindings), use);
        }
        return new Symbol.Laws(laws.has("assoc"), laws.has("comm"), unit);
    }

    private Symbol.Kind kind(Declaration symbol) {
        KoreAttributes attributes = symbol.attributes();
        boolean isFunction = attributes.has("function") || attributes.has("hook");
        if (attributes.has("constructor") && !isFunction) {
            boolean isFree = !attributes.has("anywhere") && !overloaded.contains(symbol.name());
            return isFree ? Symbol.Kind.CONSTRUCTOR : Symbol.Kind.FUNCTION;
        }
        if (attributes.text("hook").equals("FLOAT.float2int")) {
            // K declares it total, but NaN has no integer, and the kernel trusts kinds.
            return Symbol.Kind.PARTIAL;
        }
        if (attributes.has("functional") || (isFunction && attributes.has("total"))) {
            return Symbol.Kind.FUNCTION;
        }
        return isFunction ? Symbol.Kind.PARTIAL : attributes.has("total") ? Symbol.Kind.TOTAL : Symbol.Kind.RELATION;
    }

    /** The decoded name, unless that is taken: {@code Lblappend} must not become the built-in {@code append}. */
    private static String label(String prefix, String name, Map<String, Declaration> declared) {
        String label = Mangling.decode(prefix, name);
        return label == null || declared.containsKey(label) || label.equals(Sort.ANY.name()) ? name : label;
    }
}
