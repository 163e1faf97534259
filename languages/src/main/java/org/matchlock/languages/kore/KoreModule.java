package org.matchlock.languages.kore;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.matchlock.syntax.source.Source;

/** A module as written. */
record KoreModule(
        String name,
        List<String> imports,
        List<Declaration> sorts,
        List<Declaration> symbols,
        List<Statement> axioms,
        List<Statement> claims) {

    /** Adds the modules of a file to those read before, and returns its last one. */
    static KoreModule parseFile(Source source, Map<String, KoreModule> modules) {
        NodeParser parser = new NodeParser(source, 0);
        parser.attributes();
        KoreModule module;
        do {
            parser.expect("module");
            int offset = parser.offset();
            module = empty(parser.word("the name of the module"));
            if (modules.containsKey(module.name)) {
                throw source.error(offset, "the module " + module.name + " is declared twice")
                        .exception();
            }
            while (module.parseSentence(source, parser, modules.keySet())) {}
            parser.attributes();
            modules.put(module.name, module);
        } while (!parser.atEnd());
        return module;
    }

    private static KoreModule empty(String name) {
        return new KoreModule(
                name, new ArrayList<>(), new ArrayList<>(), new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
    }

    /** One module with the sentences of this one and of all that it imports. */
    KoreModule flatten(Map<String, KoreModule> modules) {
        KoreModule flat = empty(name);
        addTo(flat, modules, new HashSet<>());
        return flat;
    }

    private void addTo(KoreModule flat, Map<String, KoreModule> modules, Set<String> seen) {
        if (seen.add(name)) {
            for (String imported : imports) {
                Objects.requireNonNull(modules.get(imported)).addTo(flat, modules, seen);
            }
            flat.sorts.addAll(sorts);
            flat.symbols.addAll(symbols);
            flat.axioms.addAll(axioms);
            flat.claims.addAll(claims);
        }
    }

    /** Reads one sentence, or returns false at {@code endmodule}. */
    private boolean parseSentence(Source source, NodeParser parser, Set<String> earlierModules) {
        int offset = parser.offset();
        String keyword = parser.word("a sentence or `endmodule`");
        switch (keyword) {
            case "endmodule" -> {
                return false;
            }
            case "import" -> imports.add(imported(source, parser, earlierModules));
            case "sort", "hooked-sort" ->
                sorts.add(new Declaration(parser.sort(), null, List.of(), attributes(parser)));
            case "symbol", "hooked-symbol", "alias" -> symbols.add(symbol(parser, keyword.equals("alias")));
            case "axiom" -> axioms.add(statement(source, offset, parser));
            case "claim" -> claims.add(statement(source, offset, parser));
            default ->
                throw source.error(
                                offset,
                                offset + keyword.length(),
                                "expected import, sort, symbol, alias, axiom, claim or endmodule")
                        .exception();
        }
        return true;
    }

    private static String imported(Source source, NodeParser parser, Set<String> earlierModules) {
        int offset = parser.offset();
        String name = parser.word("the name of a module");
        if (!earlierModules.contains(name)) {
            throw source.error(offset, offset + name.length(), "no module " + name + " is declared before this one")
                    .exception();
        }
        parser.attributes();
        return name;
    }

    private static Declaration symbol(NodeParser parser, boolean isAlias) {
        Node head = parser.sort().withArguments(parser.sorts('(', ')'));
        parser.expect(":");
        Node result = parser.sort();
        List<Node> definition = new ArrayList<>();
        if (isAlias) {
            parser.expect("where");
            definition.add(parser.pattern());
            parser.expect(":=");
            definition.add(parser.pattern());
        }
        return new Declaration(head, result, definition, attributes(parser));
    }

    private static Statement statement(Source source, int offset, NodeParser parser) {
        List<Node> sortVariables = parser.sorts('{', '}');
        int patternOffset = parser.offset();
        parser.skipPattern();
        return new Statement(source, offset, sortVariables, patternOffset, attributes(parser));
    }

    private static KoreAttributes attributes(NodeParser parser) {
        return new KoreAttributes(parser.attributes());
    }
}
