package org.matchlock.languages.k.inner;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.matchlock.languages.k.module.Signature;
import org.matchlock.languages.k.module.SortFunctions;
import org.matchlock.languages.k.outer.Item;
import org.matchlock.languages.k.outer.Production;
import org.matchlock.languages.k.outer.Sorts;
import org.matchlock.languages.k.outer.Span;
import org.matchlock.syntax.grammar.Part;
import org.matchlock.syntax.parse.Parser;

/** The grammar of rules: the user's syntax with variables, casts, cells and record patterns. */
final class RuleGrammar {
    private final Signature scope;
    private final Vocabulary vocabulary;
    private final GrammarBuilder grammar;

    private RuleGrammar(Signature scope, Vocabulary vocabulary) {
        this.scope = scope;
        this.vocabulary = vocabulary;
        this.grammar = new GrammarBuilder(scope);
    }

    static Parser parser(Signature scope, Signature layout, Vocabulary vocabulary) {
        return build(scope, layout, vocabulary).parser();
    }

    /** A parser that lets any term stand anywhere, so that sort inference can say what is wrong. */
    static Parser unsortedParser(Signature scope, Signature layout, Vocabulary vocabulary) {
        GrammarBuilder grammar = build(scope, layout, vocabulary);
        grammar.include(Sorts.K, Sorts.BOTTOM);
        return grammar.parser();
    }

    private static GrammarBuilder build(Signature scope, Signature layout, Vocabulary vocabulary) {
        RuleGrammar rules = new RuleGrammar(scope, vocabulary);
        rules.grammar.addLayout(layout);
        rules.grammar.include(conveniences(scope));
        for (Production production : scope.productions()) {
            rules.add(production);
        }
        for (String sort : scope.sorts()) {
            rules.grammar.include(sort, sort.equals(Sorts.K) ? Sorts.K : Sorts.ITEM);
            rules.addSortNotation(sort, sort);
        }
        scope.synonyms().forEach(rules::addSortNotation);
        return rules.grammar;
    }

    /** The inclusions that hold only in writing: an element for a list of one, a cell for a bag. */
    static Map<String, List<String>> conveniences(Signature scope) {
        Map<String, List<String>> below = new HashMap<>();
        List<String> cells = new ArrayList<>();
        for (Production production : scope.productions()) {
            if (production.isListCons()) {
                below.put(production.sort(), List.of(production.argumentSorts().getFirst()));
            } else if (production.has("cell") || production.has("cellCollection") || production.has("cellFragment")) {
                cells.add(production.sort());
            }
        }
        below.put(Sorts.BAG, cells);
        return below;
    }

    /** Productions of one argument and nothing else. A variable takes the larger sort, and not such a wrapper. */
    static Map<String, List<String>> wrappers(Signature scope) {
        Map<String, List<String>> below = new HashMap<>();
        for (Production production : scope.productions()) {
            if (production.isSymbol() && production.items().size() == 1) {
                below.computeIfAbsent(production.sort(), _ -> new ArrayList<>()).addAll(production.argumentSorts());
            }
        }
        return below;
    }

    private void add(Production production) {
        if (production.isSubsort() || production.sort().equals(Sorts.LAYOUT)) {
            return;
        }

        for (Production field : SortFunctions.fields(production)) {
            addIfUsable(field);
        }
        if (production.has("cell")) {
            addCell(production);
        } else if (!isPlainParentheses(production)) {
            addIfUsable(production);
        }
        if (production.isSymbol() && production.parameters().isEmpty() && vocabulary.has("...")) {
            addRecord(production);
        }
    }

    /** Parentheses are built in for every sort, so declared ones would only add duplicates. */
    private static boolean isPlainParentheses(Production production) {
        return production.isBracket()
                && production.openingParenthesis() == 0
                && !production.tags().contains("defaultBracket");
    }

    private void addIfUsable(Production production) {
        if (vocabulary.allows(production)) {
            grammar.add(production);
        }
    }

    private void addCell(Production cell) {
        if (vocabulary.allows(cell)) {
            List<Part> declared = grammar.parts(cell);
            Part dots = new Part.Nonterminal("#Dots");
            Part content = new Part.Nonterminal(contentSort(cell));
            List<Part> parts = List.of(declared.getFirst(), dots, content, dots, declared.getLast());
            grammar.add(cell.sort(), parts, Form.of(Form.Kind.CELL, cell));
        }
    }

    static String contentSort(Production cell) {
        return cell.has("parentCell") ? Sorts.BAG : cell.argumentSorts().getFirst();
    }

    private void addRecord(Production production) {
        int open = production.openingParenthesis();
        if (open < 0) {
            return;
        }
        List<Part> prefix = new ArrayList<>();
        for (Item item : production.items().subList(0, open + 1)) {
            String word = ((Item.Terminal) item).text();
            if (word.isEmpty() || !vocabulary.has(word)) {
                return;
            }
            prefix.add(new Part.Literal(word));
        }
        prefix.add(new Part.Literal("..."));
        String fields = "#Fields:" + production.label();
        Form form = Form.of(Form.Kind.RECORD, production);
        grammar.add(production.sort(), followedBy(prefix, new Part.Literal(")")), form);
        if (addFields(production, open, fields)) {
            List<Part> parts = followedBy(prefix, new Part.Nonterminal(fields), new Part.Literal(")"));
            grammar.add(production.sort(), parts, form);
        }
    }

    private boolean addFields(Production production, int open, String fields) {
        String field = "#Field:" + production.label();
        boolean any = false;
        for (int i = 0; i < production.argumentSorts().size(); i++) {
            if (production.items().get(open + 1 + 2 * i) instanceof Item.NonTerminal(var sort, var name)
                    && name != null
                    && vocabulary.has(name)) {
                List<Part> parts = List.of(new Part.Literal(name), new Part.Literal(":"), new Part.Nonterminal(sort));
                grammar.add(field, parts, new Form(Form.Kind.FIELD, production, i));
                any = true;
            }
        }
        if (any) {
            grammar.include(field, fields);
            List<Part> parts =
                    List.of(new Part.Nonterminal(field), new Part.Literal(","), new Part.Nonterminal(fields));
            grammar.add(fields, parts, Form.of(Form.Kind.FIELDS, production));
        }
        return any;
    }

    private void addSortNotation(String name, String sort) {
        if (!vocabulary.has(name)) {
            return;
        }
        Part inner = new Part.Nonterminal(sort);
        Part open = new Part.Literal("{");
        Part close = new Part.Literal("}");
        Production cast = Production.subsort(sort, sort, Span.NONE);
        addWithSuffix(List.of(inner), ":" + name, Form.of(Form.Kind.CAST, cast));
        addWithSuffix(List.of(inner), "::" + name, Form.of(Form.Kind.STRICT_CAST, cast));
        addWithSuffix(List.of(open, inner, close), "::" + name, Form.of(Form.Kind.STRICT_CAST, cast));
        Production projection = SortFunctions.projection(sort);
        addWithSuffix(
                List.of(open, new Part.Nonterminal(Sorts.K), close), ":>" + name, Form.of(Form.Kind.PLAIN, projection));
        if (name.equals(sort)) {
            addIfUsable(projection);
            if (scope.production("is" + sort) == null) {
                addIfUsable(SortFunctions.predicate(sort));
            }
        }
    }

    private void addWithSuffix(List<Part> parts, String suffix, Form form) {
        if (vocabulary.has(suffix)) {
            grammar.add(form.production().sort(), followedBy(parts, new Part.Literal(suffix)), form);
        }
    }

    private static List<Part> followedBy(List<Part> parts, Part... more) {
        List<Part> all = new ArrayList<>(parts);
        all.addAll(List.of(more));
        return all;
    }
}
