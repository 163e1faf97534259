package org.matchlock.languages.k.inner;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.matchlock.languages.k.module.Signature;
import org.matchlock.languages.k.module.SortFunctions;
import org.matchlock.languages.k.outer.Production;
import org.matchlock.languages.k.outer.Sorts;
import org.matchlock.syntax.grammar.Part;
import org.matchlock.syntax.parse.Parser;

/** The grammar of programs: the user's syntax, with lists that end without a terminator. */
final class ProgramGrammar {
    private ProgramGrammar() {}

    /** If lists are items, then an element in the place of an item also reads as a list of one. */
    static Parser parser(Signature scope, Signature defaultLayout, Vocabulary vocabulary, boolean listsAreItems) {
        GrammarBuilder grammar = new GrammarBuilder(scope);
        grammar.addLayout(scope.declaresLayout() ? scope : defaultLayout);
        Set<String> items = new LinkedHashSet<>(scope.sorts());
        items.remove(Sorts.K);
        for (Production production : scope.productions()) {
            if (production.has("userList")) {
                if (!listsAreItems) {
                    items.remove(production.sort());
                }
                addList(production, grammar);
            } else if (!production.isSubsort() && !production.sort().equals(Sorts.LAYOUT)) {
                // A polymorphic production could start at every token, so it is there only if it may be used.
                if (!production.isPolymorphic() || vocabulary.allows(production)) {
                    grammar.add(production);
                }
                SortFunctions.fields(production).forEach(grammar::add);
            }
        }
        for (String sort : items) {
            grammar.include(sort, Sorts.ITEM);
        }
        return grammar.parser();
    }

    private static void addList(Production production, GrammarBuilder grammar) {
        String sort = production.sort();
        Form plain = Form.of(Form.Kind.PLAIN, production);
        if (production.isListCons()) {
            String nonEmpty = "#NonEmpty" + sort;
            List<Part> parts = grammar.parts(production);
            parts.set(parts.size() - 1, new Part.Nonterminal(nonEmpty));
            grammar.add(nonEmpty, parts, plain);
            grammar.add(nonEmpty, List.of(parts.getFirst()), Form.of(Form.Kind.LAST_ELEMENT, production));
            grammar.include(nonEmpty, sort);
        } else if (production.attributes().get("userList", "").equals("*")) {
            grammar.add(sort, List.of(), plain);
        }
    }
}
