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
 * @param content the text of a leaf; null for a parent, and for a reference such as {@code <name/>}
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
        List<CellText> cells = new ArrayList<>();
        do {
            cells.add(cell(cursor, declaration.end()));
        } while (!cursor.atEnd());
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
        while (seesCell(cursor, limit)) {
            children.add(cell(cursor, limit));
        }
        Span content = children.isEmpty() ? leaf(cursor, name, span, limit) : null;
        if (!cursor.accept("</") || !cursor.acceptWord(name) || !cursor.accept(">")) {
            throw cursor.expected("</" + name + ">");
        }
        return new CellText(name, attributes, children, content, span);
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

    /** Whether a tag comes next, and not the user's own syntax with angle brackets. */
    private static boolean seesCell(Cursor cursor, int limit) {
        Span rest = cursor.span(cursor.next(), limit);
        Cursor ahead = new Cursor(rest);
        if (!ahead.accept("<") || ahead.peekWord().isEmpty()) {
            return false;
        }
        String name = ahead.word("a cell name");
        return ahead.sees("/>") || rest.text().contains("</" + name);
    }

    private static Span leaf(Cursor cursor, String name, Span tag, int limit) {
        int start = cursor.next();
        while (!cursor.atEnd()) {
            String chunk = cursor.peekChunk();
            int close = chunk.indexOf("</", chunk.lastIndexOf("\"", chunk.indexOf("</" + name)) + 1);
            if (close >= 0 && chunk.contains("</" + name)) {
                cursor.accept(chunk.substring(0, close));
                if (cursor.next() == start) {
                    throw tag.failure("the cell <" + name + "> needs initial contents, such as .K");
                }
                return cursor.span(start, Math.min(limit, cursor.next()));
            }
            cursor.accept(chunk);
        }
        throw tag.failure("the cell <" + name + "> is never closed with </" + name + ">");
    }
}
