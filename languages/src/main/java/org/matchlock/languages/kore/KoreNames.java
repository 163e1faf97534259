package org.matchlock.languages.kore;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import org.matchlock.logic.Sort;
import org.matchlock.logic.Symbol;
import org.matchlock.logic.theory.Theory;

/** Chooses the Kore identifiers of a theory's sorts and symbols. */
final class KoreNames {
    private static final Set<String> SEQUENCE_SYMBOLS = Set.of("kseq", "dotk", "append");

    private final Set<String> verbatimSorts;
    private final Map<Symbol, Symbol> declared = new HashMap<>();
    private final Set<Sort> monomorphicCollections = new HashSet<>();
    private final Map<Symbol, String> symbolNames = new HashMap<>();
    private final Map<String, Symbol> owners = new HashMap<>();

    KoreNames(Theory theory) {
        verbatimSorts = new HashSet<>(List.of(
                theory.attributes().get(KoreSignature.VERBATIM_SORTS).orElse("").split(" ", -1)));
        for (Symbol symbol : theory.symbols()) {
            declared.put(symbol, symbol);
            if (symbol.resultSort().domain().isCollection() && hook(symbol).endsWith(".element")) {
                monomorphicCollections.add(symbol.resultSort());
            }
        }
    }

    static String hook(Symbol symbol) {
        return symbol.attributes().get("hook").orElse("");
    }

    /** The theory's own spelling of a symbol, which for a built-in operation may differ from the one given. */
    Symbol declared(Symbol symbol) {
        return declared.getOrDefault(symbol, symbol);
    }

    String name(Sort sort) {
        return verbatimSorts.contains(sort.name()) ? sort.name() : Mangling.SORT + Mangling.encode(sort.name());
    }

    /** The sort parameters that Kore shows. K's collections have none, though their sorts record their elements. */
    List<Sort> parameters(Sort sort) {
        return monomorphicCollections.contains(sort) ? List.of() : sort.arguments();
    }

    String text(Sort sort) {
        return name(sort) + braces(parameters(sort));
    }

    String braces(List<Sort> sorts) {
        StringJoiner text = new StringJoiner(", ", "{", "}");
        for (Sort sort : sorts) {
            text.add(text(sort));
        }
        return text.toString();
    }

    /** Kore has no overloading, so a second symbol with a name gets a number. Instances of one symbol share a name. */
    String name(Symbol symbol) {
        String name = symbolNames.get(symbol);
        if (name == null) {
            String plain = plainName(declared(symbol));
            name = plain;
            for (int number = 2; !areInstances(owners.getOrDefault(name, symbol), symbol); number++) {
                name = plain + "-" + number;
            }
            owners.put(name, symbol);
            symbolNames.put(symbol, name);
        }
        return name;
    }

    /** The symbol as an attribute names it. */
    String reference(Symbol symbol) {
        return name(symbol) + braces(symbol.parameters()) + "()";
    }

    private static String plainName(Symbol symbol) {
        boolean isBuiltIn = symbol.kind() == Symbol.Kind.INJECTION
                || (SEQUENCE_SYMBOLS.contains(symbol.name())
                        && symbol.resultSort().name().equals("K"));
        return isBuiltIn || symbol.attributes().has(KoreSignature.VERBATIM_SYMBOL)
                ? symbol.name()
                : Mangling.SYMBOL + Mangling.encode(symbol.name());
    }

    private static boolean areInstances(Symbol a, Symbol b) {
        return a.equals(b)
                || (!a.parameters().isEmpty()
                        && !a.parameters().equals(b.parameters())
                        && a.parameters().size() == b.parameters().size()
                        && a.argumentSorts().size() == b.argumentSorts().size()
                        && a.kind() == b.kind());
    }
}
