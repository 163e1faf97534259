package org.matchlock.languages.k;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.matchlock.languages.k.lower.Symbols;
import org.matchlock.languages.k.lower.TheoryBuilder;
import org.matchlock.languages.k.module.ModuleLoader;
import org.matchlock.languages.k.module.Modules;
import org.matchlock.languages.k.module.Signature;
import org.matchlock.languages.k.outer.Attributes;
import org.matchlock.languages.k.outer.Item;
import org.matchlock.languages.k.outer.KModule;
import org.matchlock.languages.k.outer.Production;
import org.matchlock.languages.k.outer.Sentence;
import org.matchlock.languages.k.outer.Span;
import org.matchlock.languages.theory.TheoryBlock;
import org.matchlock.languages.theory.TheoryFile;
import org.matchlock.logic.Sort;
import org.matchlock.logic.Symbol;
import org.matchlock.logic.rewriting.RewriteSystem;
import org.matchlock.logic.theory.Theory;
import org.matchlock.syntax.source.Extensions;

/**
 * The {@code .mlt} theories that K files require. A theory sees the definition's sorts and symbols,
 * and the requiring file's modules see the theory's symbols as productions.
 */
final class RequiredTheories {
    private final List<ModuleLoader.RequiredTheory> required;
    private final Map<String, Symbol> symbols = new HashMap<>();
    private final Map<String, Sort> sorts = new HashMap<>();

    RequiredTheories(List<ModuleLoader.RequiredTheory> required) {
        this.required = required;
    }

    static boolean isTheoryModule(KModule module) {
        return Extensions.is(module.name(), ".mlt");
    }

    boolean isEmpty() {
        return required.isEmpty();
    }

    /** The theories' own symbols, by the labels of their productions. */
    Map<String, Symbol> symbols() {
        return symbols;
    }

    /** The theories' sorts that the definition lacks, by their names in K. */
    Map<String, Sort> sorts() {
        return sorts;
    }

    /** The modules, with one more for each theory that those of the requiring file import. */
    Modules addSyntax(Modules modules, Signature signature, String topSort) {
        Symbols known = new Symbols(signature, Set.of(), Map.of(), Map.of());
        Theory base = new TheoryBuilder(known, topSort)
                .theory("K", List.of(), UnaryOperator.identity())
                .build();
        Modules extended = modules;
        for (ModuleLoader.RequiredTheory theory : required) {
            String name = theory.source().name();
            if (!extended.has(name)) {
                Set<Symbol> added = new LinkedHashSet<>();
                read(theory, base).forEach(block -> added.addAll(block.theory().symbols()));
                added.removeIf(symbol ->
                        symbol.kind() == Symbol.Kind.INJECTION || base.symbols().contains(symbol));
                List<Sentence> productions = new ArrayList<>();
                added.forEach(symbol -> productions.add(production(symbol, base, known, theory.span())));
                extended = extended.with(new KModule(name, Attributes.NONE, List.of(), productions, theory.span()));
            }
            for (String importer : theory.importers()) {
                extended = extended.with(extended.get(importer).importing(name));
            }
        }
        return extended;
    }

    /** The theories as extensions of the definition's own. */
    List<TheoryBlock> blocks(Theory definition) {
        Map<String, List<TheoryBlock>> byFile = new LinkedHashMap<>();
        required.forEach(theory -> byFile.computeIfAbsent(theory.source().name(), _ -> read(theory, definition)));
        return byFile.values().stream().flatMap(List::stream).toList();
    }

    private static List<TheoryBlock> read(ModuleLoader.RequiredTheory theory, Theory base) {
        Theory.Builder withCoercions = base.toBuilder();
        for (RewriteSystem.Subsort subsort : base.rewriting().subsorts()) {
            withCoercions.symbol(Symbol.injection(subsort.smaller(), subsort.larger()));
        }
        return TheoryFile.read(theory.source(), withCoercions.build()).blocks();
    }

    private Production production(Symbol symbol, Theory base, Symbols known, Span span) {
        List<String> arguments = new ArrayList<>();
        symbol.argumentSorts().forEach(sort -> arguments.add(name(sort, base, known)));
        boolean isPredicate = symbol.resultSort().isAny();
        String result = isPredicate ? "Any" : name(symbol.resultSort(), base, known);
        String label = symbol.name() + "_mlt_" + result + "_" + String.join("_", arguments);
        symbols.put(label, symbol);
        Attributes marks = Attributes.flags("imported", "generated");
        if (symbol.kind() == Symbol.Kind.FUNCTION || symbol.kind() == Symbol.Kind.PARTIAL) {
            marks = marks.with("function");
        }
        List<Item> items = mixfix(symbol.name(), arguments);
        if (items == null) {
            items = Production.call(result, symbol.name(), arguments, label, marks, span)
                    .items();
        }
        return new Production(isPredicate ? List.of(result) : List.of(), result, items, label, marks, span);
    }

    /** The items of a name with an underscore for each argument, or null if it is not such a name. */
    private static @Nullable List<Item> mixfix(String name, List<String> arguments) {
        String[] words = arguments.isEmpty() ? new String[] {name} : name.split("_", -1);
        boolean isWord = name.chars().allMatch(c -> c == '_' || Character.isLetterOrDigit(c))
                && !name.startsWith("_")
                && !name.endsWith("_");
        if (words.length != arguments.size() + 1 || (isWord && !arguments.isEmpty())) {
            return null;
        }
        List<Item> items = new ArrayList<>();
        for (int i = 0; i < words.length; i++) {
            items.addAll(words[i].isEmpty() ? List.of() : List.of(new Item.Terminal(words[i])));
            items.addAll(i < arguments.size() ? List.of(new Item.NonTerminal(arguments.get(i))) : List.of());
        }
        return items;
    }

    private String name(Sort sort, Theory base, Symbols known) {
        if (base.sorts().contains(sort)) {
            return known.name(sort);
        }
        String name = sort.toString().replaceAll("\\W", "");
        sorts.put(name, sort);
        return name;
    }
}
