package org.matchlock.languages.k.outer;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.matchlock.syntax.source.Diagnostics;

/** Reads what follows the keyword {@code syntax}. */
final class SyntaxParser {
    private static final List<String> SIDES = List.of("left", "right", "non-assoc");

    private final Cursor cursor;
    private final Diagnostics diagnostics;
    private final String module;
    private final List<Sentence> sentences;

    SyntaxParser(Cursor cursor, Diagnostics diagnostics, String module, List<Sentence> sentences) {
        this.cursor = cursor;
        this.diagnostics = diagnostics;
        this.module = module;
        this.sentences = sentences;
    }

    void declaration(int start) {
        String word = cursor.peekWord();
        if (cursor.acceptWord("priority") || cursor.acceptWord("priorities")) {
            List<List<String>> groups = new ArrayList<>();
            do {
                groups.add(tags());
            } while (cursor.accept(">"));
            sentences.add(new Sentence.Priority(groups, cursor.since(start)));
        } else if (SIDES.contains(word)) {
            cursor.accept(word);
            sentences.add(new Sentence.Associativity(word, tags(), cursor.since(start)));
        } else if (cursor.acceptWord("lexical")) {
            String name = cursor.word("the name of a lexical identifier");
            cursor.expect("=");
            cursor.expect("r");
            sentences.add(new Sentence.Lexical(name, cursor.string(), cursor.since(start)));
        } else {
            sortDeclaration(start);
        }
    }

    private List<String> tags() {
        List<String> tags = new ArrayList<>();
        for (String tag = cursor.peekChunk();
                !tag.isEmpty() && !tag.equals(">") && !OuterParser.endsSentence(tag);
                tag = cursor.peekChunk()) {
            cursor.accept(tag);
            tags.add(tag);
        }
        if (tags.isEmpty()) {
            throw cursor.expected("a group or symbol name");
        }
        return tags;
    }

    private void sortDeclaration(int start) {
        List<String> parameters = cursor.accept("{") ? sortsInBraces() : List.of();
        String sort = sort();
        if (cursor.accept("::=")) {
            priorityBlocks(parameters, sort, start);
        } else if (cursor.accept("=")) {
            sentences.add(new Sentence.SortSynonym(sort, sort(), attributes(), cursor.since(start)));
        } else if (cursor.peek() == ':') {
            throw cursor.expected("'::='");
        } else {
            sentences.add(new Sentence.SortDeclaration(parameters, sort, attributes(), cursor.since(start)));
        }
    }

    private void priorityBlocks(List<String> parameters, String sort, int start) {
        List<List<String>> groups = new ArrayList<>();
        do {
            int blockStart = cursor.next();
            String side = side();
            List<String> labels = new ArrayList<>();
            do {
                labels.add(production(parameters, sort).label());
            } while (cursor.accept("|"));
            groups.add(labels);
            if (side != null) {
                sentences.add(new Sentence.Associativity(side, labels, cursor.since(blockStart)));
            }
        } while (cursor.accept(">"));
        if (groups.size() > 1) {
            sentences.add(new Sentence.Priority(groups, cursor.since(start)));
        }
    }

    private @Nullable String side() {
        int start = cursor.next();
        String word = cursor.peekWord();
        if (SIDES.contains(word) && cursor.accept(word) && cursor.accept(":")) {
            return word;
        }
        cursor.moveTo(start);
        return null;
    }

    private Production production(List<String> parameters, String sort) {
        int start = cursor.next();
        String word = cursor.peekWord();
        cursor.accept(word);
        if ((word.equals("List") || word.equals("NeList")) && cursor.accept("{")) {
            return userList(sort, word.equals("List") ? "*" : "+", start);
        }
        List<Item> items = new ArrayList<>();
        if (cursor.accept("(")) {
            callItems(word, items);
        } else {
            cursor.moveTo(start);
            do {
                items.add(item());
            } while (seesItem());
        }
        return add(parameters, sort, items, attributes(), start);
    }

    private Production add(List<String> parameters, String sort, List<Item> items, Attributes attributes, int start) {
        Production production = new Production(
                parameters,
                sort,
                items,
                Labels.label(sort, items, attributes, module),
                attributes.with(Labels.SHORT_LABEL, Labels.shortLabel(items, module)),
                cursor.since(start));
        sentences.add(production);
        return production;
    }

    private Production userList(String sort, String multiplicity, int start) {
        String element = sort();
        cursor.expect(",");
        Item separator = new Item.Terminal(cursor.string());
        cursor.expect("}");
        Attributes attributes = attributes().with("userList", multiplicity);
        List<Item> items = List.of(new Item.NonTerminal(element), separator, new Item.NonTerminal(sort));
        Production cons = add(List.of(), sort, items, attributes, start);
        sentences.add(new Production(
                List.of(),
                sort,
                List.of(new Item.Terminal("." + sort)),
                Labels.terminatorLabel(sort, cons.label(), attributes),
                attributes.only("userList", "klabel", "overload", "public", "private", "unused"),
                cons.span()));
        return cons;
    }

    private void callItems(String name, List<Item> items) {
        if (!name.isEmpty()) {
            items.add(new Item.Terminal(name));
        }
        items.add(new Item.Terminal("("));
        if (!cursor.sees(")")) {
            items.add(nonTerminal());
            while (cursor.accept(",")) {
                items.add(new Item.Terminal(","));
                items.add(nonTerminal());
            }
        }
        if (!cursor.accept(")")) {
            throw cursor.expected("',' or ')'");
        }
        items.add(new Item.Terminal(")"));
    }

    private boolean seesItem() {
        String word = cursor.peekWord();
        return cursor.peek() == '"' || (!word.isEmpty() && !OuterParser.endsSentence(word));
    }

    private Item item() {
        if (cursor.sees("r\"")) {
            cursor.accept("r");
            return new Item.RegexTerminal(cursor.string());
        }
        if (!seesItem()) {
            throw cursor.expected("a terminal in double quotes or a sort");
        }
        return cursor.peek() == '"' ? new Item.Terminal(cursor.string()) : nonTerminal();
    }

    private Item nonTerminal() {
        int start = cursor.next();
        String name = cursor.word("a sort");
        if (cursor.accept(":")) {
            return new Item.NonTerminal(sort(), name);
        }
        cursor.moveTo(start);
        return new Item.NonTerminal(sort());
    }

    private String sort() {
        String name = cursor.peekWord();
        int first = name.startsWith("#") ? 1 : 0;
        if (name.length() <= first || Character.isLowerCase(name.charAt(first)) || name.contains("-")) {
            throw cursor.expected("a sort, whose name starts with a capital (terminals go in quotes)");
        }
        cursor.accept(name);
        return cursor.accept("{") ? Sorts.of(name, sortsInBraces()) : name;
    }

    private List<String> sortsInBraces() {
        List<String> sorts = new ArrayList<>();
        do {
            sorts.add(sort());
        } while (cursor.accept(","));
        cursor.expect("}");
        return sorts;
    }

    private Attributes attributes() {
        int start = cursor.next();
        Attributes attributes = AttributeParser.optional(cursor, diagnostics);
        if (attributes.has("userList")) {
            throw cursor.since(start).failure("the attribute 'userList' is reserved; write List{Sort, \",\"}");
        }
        return attributes;
    }
}
