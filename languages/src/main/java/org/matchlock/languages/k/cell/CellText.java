package org.matchlock.languages.k.cell;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.matchlock.languages.k.outer.Attributes;
import org.matchlock.languages.k.outer.Cursor;
import org.matchlock.languages.k.outer.Span;

/**
 * A cell of a configuration declaration, before the contents of its leaves are parsed.
 *
 * @param content the text of a leaf; null for a parent, and for a reference to a cell declared
 *     elsewhere, which is written {@code <name/>} or {@code initNameCell}
 */
public record CellText(
        String name,
        Attributes attributes,
        List<CellText> children,
        @Nullable Span content,
        Span span) {

    /** Reads the cells at the top of a declaration. */
    public static List<CellText> parse(Span declaration) {
        Cursor cursor = new Cursor(declaration);
        boolean bracketed = cursor.accept("(");
        List<CellText> cells = new ArrayList<>();
        do {
            cells.add(cell(cursor, declaration.end()));
        } while (!cursor.atEnd() && !(bracketed && cursor.sees(")")));
        if (bracketed && !(cursor.accept(")") && cursor.atEnd())) {
            throw cursor.expected("')' at the end of the configuration");
        }
        return cells;
    }

    boolean isReference() {
        return content == null && children.isEmpty();
    }

    /** Adds the contents of the leaves, from left to right. */
    public void collectContents(List<Span> into) {
        if (content != null) {
            into.add(content);
        }
        for (CellText child : children) {
            child.collectContents(into);
        }
    }

    private static CellText cell(Cursor cursor, int limit) {
        int start = cursor.next();
        if (seesInitializer(cursor)) {
            return initializer(cursor, start);
        }
        if (!cursor.accept("<")) {
            throw cursor.expected("a cell, such as <k> $PGM:K </k>");
        }
        String name = cursor.word("a cell name");
        Span span = cursor.since(start);
        Attributes attributes = properties(cursor);
        if (cursor.accept("/>")) {
            return new CellText(name, attributes, List.of(), null, span);
        }
        cursor.expect(">");
        List<CellText> children = new ArrayList<>();
        while (seesTag(cursor, limit) || (seesInitializer(cursor) && !name.equals("k"))) {
            children.add(cell(cursor, limit));
        }
        Span content = children.isEmpty() ? leaf(cursor, name, span) : null;
        if (!cursor.accept("</") || !cursor.acceptWord(name) || !cursor.accept(">")) {
            throw cursor.expected("</" + name + ">");
        }
        return new CellText(name, attributes, children, content, span);
    }

    private static CellText initializer(Cursor cursor, int start) {
        String name = cursor.word("an initialiser");
        if (cursor.accept("(")) {
            cursor.word("a variable");
            cursor.expect(")");
        }
        return new CellText(name, Attributes.NONE, List.of(), null, cursor.since(start));
    }

    private static Attributes properties(Cursor cursor) {
        Map<String, String> values = new LinkedHashMap<>();
        while (!cursor.sees(">") && !cursor.sees("/>")) {
            int start = cursor.next();
            String key = cursor.word("an attribute or '>'");
            cursor.expect("=");
            if (values.put(key, cursor.string()) != null) {
                throw cursor.since(start).failure("the attribute '" + key + "' is given twice");
            }
        }
        return Attributes.of(values);
    }

    private static boolean seesInitializer(Cursor cursor) {
        return cursor.peekWord().startsWith("init") && cursor.peekWord().endsWith("Cell");
    }

    /** Whether a tag comes next, and not the user's own syntax with angle brackets. */
    private static boolean seesTag(Cursor cursor, int limit) {
        Span rest = cursor.span(cursor.next(), limit);
        Cursor ahead = new Cursor(rest);
        if (!ahead.accept("<") || ahead.peekWord().isEmpty()) {
            return false;
        }
        String name = ahead.word("a cell name");
        return ahead.sees("/>") || rest.text().contains("</" + name);
    }

    private static Span leaf(Cursor cursor, String name, Span tag) {
        int start = cursor.next();
        while (!cursor.sees("</" + name + ">") && !cursor.sees("</" + name + " ")) {
            if (cursor.atEnd()) {
                throw tag.failure("the cell <" + name + "> is never closed with </" + name + ">");
            }
            cursor.skipCharacterOrString();
        }
        if (cursor.next() == start) {
            throw tag.failure("the cell <" + name + "> needs initial contents, such as .K");
        }
        return cursor.span(start, cursor.next());
    }
}
