package org.matchlock.languages.kore;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.matchlock.logic.Application;
import org.matchlock.logic.Attributes;
import org.matchlock.logic.Binder;
import org.matchlock.logic.Domain;
import org.matchlock.logic.Pattern;
import org.matchlock.logic.Sort;
import org.matchlock.logic.Symbol;
import org.matchlock.logic.Value;
import org.matchlock.logic.hook.Escapes;

/** Collects the sorts and symbols that an export uses, and declares them. */
final class DeclarationWriter {
    /** Attributes that follow from a symbol's kind, or that K's tools expect in another form than a string. */
    private static final Set<String> NOT_COPIED = Set.of(
            ("constructor functional total injective function hook assoc comm idem unit element concat update wrapElement left right"
                            + " priorities format label priority owise simplification concrete symbolic macro macro-rec alias alias-rec"
                            + " subsort overload predicateSymbol")
                    .split(" ", -1));

    private final KoreNames names;
    private final Map<String, Sort> sorts = new LinkedHashMap<>();
    private final Set<Sort> withValues = new HashSet<>();
    private final Map<String, Set<Symbol>> instances = new LinkedHashMap<>();

    DeclarationWriter(KoreNames names) {
        this.names = names;
    }

    void add(Sort sort) {
        if (!sort.isAny()) {
            sorts.putIfAbsent(names.name(sort), sort);
            sort.arguments().forEach(this::add);
        }
    }

    void addTokenSort(Sort sort) {
        withValues.add(sort);
    }

    void add(Symbol used) {
        Symbol symbol = names.declared(used);
        if (instances
                .computeIfAbsent(names.name(symbol), _ -> new LinkedHashSet<>())
                .add(symbol)) {
            symbol.parameters().forEach(this::add);
            symbol.argumentSorts().forEach(this::add);
            add(symbol.resultSort());
            Optional.ofNullable(symbol.laws().unit()).ifPresent(this::add);
        }
    }

    void addPartsOf(Pattern pattern) {
        pattern.forEach(part -> {
            switch (part) {
                case Application application -> add(application.symbol());
                case Binder binder -> add(binder.variable().sort());
                default -> add(part.sort());
            }
            if (part instanceof Value) {
                withValues.add(part.sort());
            }
        });
    }

    List<Symbol> symbols() {
        return instances.values().stream().flatMap(Set::stream).toList();
    }

    void write(StringBuilder out) {
        sorts.values()
                .forEach(sort -> out.append("  ").append(declaration(sort)).append('\n'));
        instances.forEach((name, all) ->
                out.append("  ").append(declaration(name, List.copyOf(all))).append('\n'));
    }

    private String declaration(Sort sort) {
        Domain domain = sort.domain();
        List<String> attributes = new ArrayList<>();
        if (domain != Domain.FREE) {
            attributes.add(
                    attribute("hook", Objects.requireNonNullElse(domain.hook(), KoreAttributes.OWN_HOOK + domain)));
        }
        boolean isCollection = domain.isCollection() || domain == Domain.RANGE_MAP;
        if (withValues.contains(sort) || (domain != Domain.FREE && !isCollection)) {
            attributes.add(attribute("hasDomainValues", ""));
        }
        for (Symbol symbol : isCollection ? symbols() : List.<Symbol>of()) {
            String role = KoreNames.hook(symbol).replaceAll(".*\\.|Rng$", "");
            if (symbol.resultSort().equals(sort)
                    && Set.of("unit", "element", "concat").contains(role)) {
                attributes.add(role + "{}(" + names.reference(symbol) + ")");
            }
        }
        return (domain == Domain.FREE ? "sort " : "hooked-sort ") + names.name(sort)
                + sortVariables(names.parameters(sort).size(), false) + " " + attributes;
    }

    private String declaration(String name, List<Symbol> all) {
        Symbol symbol = all.getFirst();
        boolean isPredicate = symbol.kind() == Symbol.Kind.PREDICATE;
        String arguments = IntStream.range(0, symbol.argumentSorts().size())
                .mapToObj(i ->
                        generalise(all, instance -> instance.argumentSorts().get(i)))
                .collect(Collectors.joining(", ", "(", ")"));
        String result = isPredicate ? KorePrinter.CONTEXT : generalise(all, Symbol::resultSort);
        String hook = hook(symbol);
        List<String> attributes = kindAttributes(symbol);
        if (!hook.isEmpty()) {
            attributes.add(attribute("hook", hook));
        }
        if (symbol.operation() == null && !symbol.laws().isNone()) {
            attributes.add(laws(symbol.laws()));
        }
        attributes.addAll(copied(symbol.attributes()));
        return (hook.isEmpty() ? "symbol " : "hooked-symbol ") + name
                + sortVariables(symbol.parameters().size(), isPredicate) + arguments + " : " + result + " "
                + attributes;
    }

    private String laws(Symbol.Laws laws) {
        StringJoiner text = new StringJoiner(", ", KoreAttributes.LAWS + "{}(", ")");
        if (laws.associative()) {
            text.add(attribute("assoc", ""));
        }
        if (laws.commutative()) {
            text.add(attribute("comm", ""));
        }
        Symbol unit = laws.unit();
        return (unit == null ? text : text.add("unit{}(" + names.reference(unit) + ")")).toString();
    }

    /** The sort at one position of a parametric symbol, of which a theory holds only instances. */
    private String generalise(List<Symbol> all, Function<Symbol, Sort> position) {
        for (int i = 0; i < all.getFirst().parameters().size(); i++) {
            int index = i;
            if (all.stream()
                    .allMatch(instance -> instance.parameters().get(index).equals(position.apply(instance)))) {
                return "S" + i;
            }
        }
        Sort sort = position.apply(all.getFirst());
        return names.name(sort)
                + IntStream.range(0, names.parameters(sort).size())
                        .mapToObj(i -> generalise(
                                all, position.andThen(outer -> outer.arguments().get(i))))
                        .collect(Collectors.joining(", ", "{", "}"));
    }

    private static String sortVariables(int count, boolean withContext) {
        Stream<String> context = withContext ? Stream.of(KorePrinter.CONTEXT) : Stream.empty();
        return Stream.concat(IntStream.range(0, count).mapToObj(i -> "S" + i), context)
                .collect(Collectors.joining(", ", "{", "}"));
    }

    private static String hook(Symbol symbol) {
        String declared = KoreNames.hook(symbol);
        return declared.isEmpty() && symbol.operation() != null
                ? KoreAttributes.OWN_HOOK + symbol.operation()
                : declared;
    }

    private static List<String> kindAttributes(Symbol symbol) {
        String flags = switch (symbol.kind()) {
            case RELATION -> "";
            case TOTAL -> "total";
            case PARTIAL -> "function";
            case FUNCTION ->
                symbol.attributes().has("function") || !hook(symbol).isEmpty()
                        ? "function functional total"
                        : "functional";
            case CONSTRUCTOR -> "constructor functional injective";
            case INJECTION -> "sortInjection";
            case PREDICATE -> KoreAttributes.PREDICATE;
        };
        List<String> attributes = new ArrayList<>();
        for (String flag : flags.isEmpty() ? new String[0] : flags.split(" ", -1)) {
            attributes.add(attribute(flag, ""));
        }
        return attributes;
    }

    /** The attributes that carry over as they are. */
    static List<String> copied(Attributes attributes) {
        List<String> written = new ArrayList<>();
        attributes.values().forEach((name, value) -> {
            if (!NOT_COPIED.contains(name) && Mangling.isIdentifier(Mangling.encode(name))) {
                written.add(attribute(name, value));
            }
        });
        return written;
    }

    static String attribute(String name, String value) {
        return Mangling.encode(name) + "{}(" + (value.isEmpty() ? "" : Escapes.quote(value)) + ")";
    }
}
